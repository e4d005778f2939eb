package app.vitrine.transfer.items.preview;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.type.FieldDraft;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.text.SelectOption;
import app.vitrine.platform.text.Text;
import app.vitrine.transfer.items.ImportPreview;
import app.vitrine.transfer.items.guess.FieldGuess;
import app.vitrine.transfer.items.guess.PrivacyGuess;
import app.vitrine.transfer.items.plan.Ambiguity;
import app.vitrine.transfer.items.plan.CellFormat;
import app.vitrine.transfer.items.plan.ColumnPlan;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ListSeparator;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.sheet.Spreadsheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One column's controls in the preview. */
public final class ColumnForm {
    private static final String FIELD = "field:";
    private static final int SAMPLES = 3;

    private final int index;
    private final ColumnProfile profile;
    private final ColumnPlan shown;
    private final @Nullable Ambiguity question;
    private final ColumnGroup.Kind kind;
    private final String reason;
    private final boolean listing;
    private ListSeparator separator;
    private boolean inName;
    private String target;
    private String label;
    private FieldType type;
    private boolean filter;
    private boolean onCards;
    private boolean secret;

    /** A field that an export has for members stays so. */
    private final FieldOption restriction;

    private boolean second;

    ColumnForm(ImportPreview preview, int index) {
        this.index = index;
        profile = preview.survey().columns().get(index);
        shown = preview.plan().columns().get(index);
        question = Ambiguity.about(preview.survey(), preview.plan(), index).orElse(null);
        target = shown.target() == ColumnTarget.FIELD
                ? FIELD + shown.field()
                : shown.target().name();
        label = shown.draft().label();
        type = shown.draft().type();
        filter = shown.draft().options().contains(FieldOption.FILTER);
        onCards = shown.draft().options().contains(FieldOption.ON_CARDS);
        secret = shown.draft().audience() != Visibility.PUBLIC;
        restriction = shown.draft().audience() == Visibility.MEMBERS ? FieldOption.MEMBERS : FieldOption.PRIVATE;
        second = question != null && question.isSecondIn(shown);
        separator = shown.format().separator();
        inName = shown.inName();
        listing = shown.target() == ColumnTarget.MAKER || preview.plan().typeOf(index) == FieldType.TERMS;
        Optional<PrivacyGuess.Reason> guessed = PrivacyGuess.reason(preview.survey(), index)
                .filter(any -> preview.plan().isRestricted(index));
        reason = guessed.map(PrivacyGuess.Reason::label).orElse("");
        if (shown.target() == ColumnTarget.SKIP) {
            kind = profile.isEmpty() ? ColumnGroup.Kind.EMPTY : ColumnGroup.Kind.LEFT_OUT;
        } else if (preview.plan().isRestricted(index)
                || shown.target() == ColumnTarget.ID
                || shown.target() == ColumnTarget.VERSION) {
            kind = guessed.equals(Optional.of(PrivacyGuess.Reason.SYSTEM)) || !shown.isField()
                    ? ColumnGroup.Kind.SYSTEM
                    : ColumnGroup.Kind.STAFF;
        } else {
            kind = ColumnGroup.Kind.SHOWN;
        }
    }

    /** Where a column can go. */
    static List<SelectOption> targets(ImportPreview preview, boolean mayAddFields) {
        List<SelectOption> entries = new ArrayList<>();
        CollectionDefinition existing = preview.plan().destination().existing();
        Map<ColumnTarget, String> words = existing == null
                ? Map.of()
                : Map.of(
                        ColumnTarget.MAKER,
                        existing.labels().maker(),
                        ColumnTarget.NAME,
                        existing.labels().name());
        for (ColumnTarget each : ColumnTarget.values()) {
            if (each == ColumnTarget.FIELD) {
                preview.plan()
                        .destination()
                        .fields()
                        .forEach(field -> entries.add(new SelectOption(FIELD + field.slug(), field.label())));
            } else if (each != ColumnTarget.NEW_FIELD || mayAddFields) {
                entries.add(new SelectOption(each.name(), words.getOrDefault(each, each.label())));
            }
        }
        return entries;
    }

    ColumnPlan plan() {
        Set<FieldOption> options = EnumSet.noneOf(FieldOption.class);
        Map.of(FieldOption.FILTER, filter, FieldOption.ON_CARDS, onCards, restriction, secret)
                .forEach((option, ticked) -> {
                    if (ticked) {
                        options.add(option);
                    }
                });
        boolean existing = target.startsWith(FIELD);
        return new ColumnPlan(
                existing ? ColumnTarget.FIELD : ColumnTarget.valueOf(target),
                existing ? target.substring(FIELD.length()) : "",
                draft(options),
                format(),
                inName && !secret);
    }

    private CellFormat format() {
        CellFormat before = shown.format();
        boolean aboutDates = question != null && question.aboutDates();
        return new CellFormat(
                (question != null && !aboutDates) ? second : before.decimalComma(),
                aboutDates ? second : before.monthFirst(),
                before.answered(),
                separator,
                before.reading());
    }

    /** While the type stays, so does what the form does not show, such as an exported field's unit and bounds. */
    private FieldDraft draft(Set<FieldOption> ticked) {
        FieldDraft before = shown.draft();
        if (before.options().contains(FieldOption.REQUIRED)) {
            ticked.add(FieldOption.REQUIRED);
        }
        return type == before.type()
                ? new FieldDraft(
                        label, type, before.unit(), before.choices(), before.minimum(), before.maximum(), ticked)
                : FieldGuess.draft(profile, label, type, ticked)
                        .withOption(FieldOption.FILTER, filter && type.isFilterable());
    }

    public String getHeading() {
        return profile.heading();
    }

    public String getLetters() {
        return Spreadsheet.columnLetters(index);
    }

    public String getSamples() {
        return Text.shorten(
                String.join(
                        " · ", profile.sample().texts().stream().limit(SAMPLES).toList()),
                70);
    }

    public ColumnGroup.Kind getKind() {
        return kind;
    }

    /** Why it was guessed to be private, if it was. */
    public String getReason() {
        return reason;
    }

    /** Whether a cell of it can hold several makers or terms. */
    public boolean isListing() {
        return listing;
    }

    public boolean isNewField() {
        return shown.target() == ColumnTarget.NEW_FIELD;
    }

    /** Whether the preview leads with its question, which it does until that has been answered in an import. */
    public boolean isAsking() {
        return question != null && !shown.format().answered();
    }

    public ListSeparator getSeparator() {
        return separator;
    }

    public void setSeparator(ListSeparator separator) {
        this.separator = separator;
    }

    public boolean isInName() {
        return inName;
    }

    public void setInName(boolean inName) {
        this.inName = inName;
    }

    public int getIndex() {
        return index;
    }

    public @Nullable Ambiguity getQuestion() {
        return question;
    }

    public String getTarget() {
        return target;
    }

    public void setTarget(String target) {
        this.target = target;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public FieldType getType() {
        return type;
    }

    public void setType(FieldType type) {
        this.type = type;
    }

    public boolean isFilter() {
        return filter;
    }

    public void setFilter(boolean filter) {
        this.filter = filter;
    }

    public boolean isOnCards() {
        return onCards;
    }

    public void setOnCards(boolean onCards) {
        this.onCards = onCards;
    }

    public boolean isSecret() {
        return secret;
    }

    public void setSecret(boolean secret) {
        this.secret = secret;
    }

    public boolean isSecond() {
        return second;
    }

    public void setSecond(boolean second) {
        this.second = second;
    }
}
