package app.vitrine.transfer.items.plan;

import static java.util.Objects.requireNonNullElse;

import app.vitrine.account.Visibility;
import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.CollectionLabels;
import app.vitrine.catalogue.CollectionSettings;
import app.vitrine.catalogue.ItemCollection;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldType;
import app.vitrine.platform.problem.InvalidException;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that is decided about an import, one {@link ColumnPlan} for each of the survey's columns.
 *
 * @param key the column by which rows update existing items, {@link #BY_TITLE} or {@link #NONE}
 * @param overwrite whether rows also replace items that have changed since the file was exported
 */
public record ImportPlan(
        Destination destination, List<ColumnPlan> columns, int key, boolean overwrite, GoneAction gone) {
    public static final int NONE = -1;
    /** Rows update the items with their name and makers. Rows that share those are paired with the items in order. */
    public static final int BY_TITLE = -2;

    public ImportPlan(Destination destination, List<ColumnPlan> columns) {
        this(destination, columns, NONE, false, GoneAction.KEEP);
    }

    public ImportPlan with(boolean overwriting, GoneAction action) {
        return new ImportPlan(destination, columns, key, overwriting, action);
    }

    public ImportPlan withKey(int column) {
        return new ImportPlan(destination, columns, column, overwrite, gone);
    }

    /** With the column of this heading as the key. */
    public ImportPlan keyedBy(String heading, SheetSurvey survey) {
        int column = IntStream.range(0, columns.size())
                .filter(at ->
                        TextKeys.search(survey.columns().get(at).heading()).equals(TextKeys.search(heading)))
                .findFirst()
                .orElseThrow(() -> new InvalidException(Map.of("key", Message.of("import.key.unknown", heading))));
        if (!canBeKey(column)) {
            throw new InvalidException(Map.of("key", Message.of("import.key.unusable")));
        }
        return withKey(column);
    }

    public boolean canBeKey(int column) {
        if (column == BY_TITLE) {
            return !nameColumns().isEmpty();
        }
        return columns.get(column).target() == ColumnTarget.NAME
                || existingField(column)
                        .filter(field -> !field.valueType().isMultiple())
                        .isPresent();
    }

    /** The first column that goes there, or {@link #NONE}. */
    public int column(ColumnTarget target) {
        return columnsFor(target).stream().findFirst().orElse(NONE);
    }

    public List<Integer> columnsFor(ColumnTarget target) {
        return where(column -> column.target() == target);
    }

    /** The columns whose cells make up the name, in order. */
    public List<Integer> nameColumns() {
        return where(column -> column.target() == ColumnTarget.NAME || (column.isField() && column.inName()));
    }

    public Optional<FieldDefinition> existingField(int at) {
        ColumnPlan column = columns.get(at);
        return destination.fields().stream()
                .filter(field ->
                        column.target() == ColumnTarget.FIELD && field.slug().equals(column.field()))
                .findFirst();
    }

    /** Text for a column that goes to no field. */
    public FieldType typeOf(int at) {
        return columns.get(at).target() == ColumnTarget.NEW_FIELD
                ? columns.get(at).draft().type()
                : existingField(at).map(FieldDefinition::type).orElse(FieldType.TEXT);
    }

    /** Whether a column goes to a field that only staff see. */
    public boolean isRestricted(int at) {
        return columns.get(at).target() == ColumnTarget.NEW_FIELD
                ? columns.get(at).draft().audience() != Visibility.PUBLIC
                : existingField(at).filter(field -> !field.isPublic()).isPresent();
    }

    /** The column of the place that the longitude completes: the nearest one. */
    public int latitudeColumn() {
        int longitude = column(ColumnTarget.LONGITUDE);
        return IntStream.range(0, columns.size())
                .boxed()
                .filter(at -> longitude != NONE && typeOf(at) == FieldType.PLACE)
                .min(Comparator.comparing(at -> Math.abs(at - longitude)))
                .orElse(NONE);
    }

    /** A new collection takes its words from the headings. */
    public CollectionLabels labels(SheetSurvey survey) {
        CollectionDefinition existing = destination.existing();
        CollectionDesign design = destination.design();
        if (existing == null && design != null) {
            CollectionLabels exported = design.labels();
            return new CollectionLabels(
                    destination.name(),
                    destination.name().equals(exported.items()) ? exported.item() : "",
                    exported.makers(),
                    exported.maker(),
                    exported.name());
        }
        if (existing != null) {
            return existing.labels();
        }
        String maker = word(
                survey,
                column(ColumnTarget.FIRST_NAME) == NONE ? column(ColumnTarget.MAKER) : NONE,
                Message.of("collection.maker.default"));
        return new CollectionLabels(
                destination.name(),
                destination.itemWord(),
                Meaning.PEOPLE.is(maker) ? maker : "",
                maker,
                word(
                        survey,
                        nameColumns().size() == 1 ? column(ColumnTarget.NAME) : NONE,
                        Message.of("collection.name.default")));
    }

    /** A new collection without a column for them has no makers. */
    public CollectionSettings settings() {
        boolean makers = column(ColumnTarget.MAKER) != NONE || destination.design() != null;
        return destination
                .with(
                        destination.settings().visibility(),
                        makers ? destination.settings().titles() : Titles.NO_MAKERS)
                .settings();
    }

    /** The new fields by column, with ids and slugs that no real field has. */
    public Map<Integer, FieldDefinition> plannedFields() {
        Map<Integer, FieldDefinition> fields = new TreeMap<>();
        columnsFor(ColumnTarget.NEW_FIELD)
                .forEach(at -> fields.put(at, columns.get(at).draft().define(-1L - at, "new " + at, new Problems())));
        return fields;
    }

    /** The fields of all columns that go to one, given the {@code added} ones. */
    public Map<Integer, FieldDefinition> fields(Map<Integer, FieldDefinition> added) {
        Map<Integer, FieldDefinition> fields = new TreeMap<>(added);
        columnsFor(ColumnTarget.FIELD)
                .forEach(at -> fields.put(at, existingField(at).orElseThrow()));
        return fields;
    }

    /** The collection as it would be after the import. */
    public CollectionDefinition plannedCollection(SheetSurvey survey) {
        return requireNonNullElse(
                        destination.existing(), new CollectionDefinition(labels(survey), settings(), List.of()))
                .withFields(Stream.concat(destination.fields().stream(), plannedFields().values().stream())
                        .toList());
    }

    /** Throws {@link InvalidException}, with each problem under the name of its control in the preview. */
    public void check(SheetSurvey survey, Problems problems) {
        Set<String> targets = new HashSet<>();
        Set<String> taken = takenLabels(survey);
        for (int at = 0; at < columns.size(); at++) {
            ColumnPlan column = columns.get(at);
            if (column.target() == ColumnTarget.NEW_FIELD) {
                problems.addIf(
                                !taken.add(TextKeys.identity(column.draft().label())),
                                "label-" + at,
                                Message.of("field.label.taken"))
                        .addFrom("label-" + at, () -> column.draft().define(0, "", new Problems()));
            }
            problems.addIf(
                            !column.target().takesSeveral() && !targets.add(column.target() + column.field()),
                            "ref-target-" + at,
                            Message.of("import.twice"))
                    .addIf(
                            column.target() == ColumnTarget.LONGITUDE && latitudeColumn() == NONE,
                            "ref-target-" + at,
                            Message.of("import.noLatitude"))
                    .addIf(
                            column.isField() && column.inName() && isRestricted(at),
                            "ref-target-" + at,
                            Message.of("import.privateInName"));
        }
        int fields =
                destination.fields().size() + columnsFor(ColumnTarget.NEW_FIELD).size();
        problems.addIf(
                        fields > ItemCollection.MAX_FIELDS,
                        "columns",
                        Message.of("field.tooMany", ItemCollection.MAX_FIELDS))
                .addIf(key != NONE && !canBeKey(key), "ref-key", Message.of("import.key.unusable"))
                .throwIfAny();
    }

    /** The {@link TextKeys#identity} of each label that a new field cannot have. The set can be changed. */
    public Set<String> takenLabels(SheetSurvey survey) {
        CollectionLabels labels = labels(survey);
        return Stream.concat(
                        Stream.of(labels.maker(), labels.name()),
                        destination.fields().stream().map(FieldDefinition::label))
                .map(TextKeys::identity)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private List<Integer> where(Predicate<ColumnPlan> test) {
        return IntStream.range(0, columns.size())
                .filter(at -> test.test(columns.get(at)))
                .boxed()
                .toList();
    }

    private static String word(SheetSurvey survey, int column, Message fallback) {
        String heading = survey.header().cell(column).line();
        String word = Headings.readableLabel(heading.replaceFirst("(?i)(?<=...)[ _]name$", ""));
        return heading.isEmpty() || word.length() > 40 || word.matches("(?i)mf[rg]\\.?") ? fallback.text() : word;
    }
}
