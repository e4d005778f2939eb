package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.ItemDraft;
import app.vitrine.catalogue.Maker;
import app.vitrine.catalogue.presentation.Titles;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.CellSample;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.ColumnProfile.Kind;
import app.vitrine.transfer.items.survey.Contacts;
import app.vitrine.transfer.items.survey.Headings;
import app.vitrine.transfer.items.survey.Meaning;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the columns of the maker, the name and the description, by the words of their headings and by their values. */
final class TitleGuess {
    /** The weights of a whole heading, and of a heading that holds the word among others. */
    private static final List<Weight> NAME_WORDS = List.of(
            new Weight(Meaning.TITLE, 100, 75),
            new Weight(Meaning.MODEL, 95, 70),
            new Weight(Meaning.NAME, 85, 55),
            new Weight(Meaning.THING, 65, 25),
            new Weight(Meaning.DESCRIPTION, 45, 35));

    private static final List<Weight> MAKER_WORDS = List.of(
            new Weight(Meaning.PERSON, 100, 60),
            new Weight(Meaning.PEOPLE, 100, 60),
            new Weight(Meaning.BRAND, 90, 55));
    private static final double WITHOUT_WORDS = 20;
    /** One token with a digit, such as "obj12" or "89-1163". */
    private static final Pattern CODE = Pattern.compile("[!-~]*\\d[!-~]*");

    static final Pattern PERSON = Pattern.compile(
            "\\p{Lu}[\\p{L}'’-]+,( \\p{Lu}[\\p{L}.-]*){1,3}|(\\p{Lu}[\\p{L}'’.-]+ ){1,2}\\p{Lu}[\\p{L}'’-]+");

    private final Assignment columns;

    private record Weight(Meaning meaning, double whole, double part) {}

    TitleGuess(Assignment columns) {
        this.columns = columns;
    }

    void assign(boolean needsName) {
        if (!columns.has(ColumnTarget.MAKER) && !assignSplitMaker()) {
            columns.best(this::makerScore)
                    .filter(maker -> !needsName
                            || columns.has(ColumnTarget.NAME)
                            || columns.best(at -> at == maker ? 0 : nameScore(at))
                                    .isPresent())
                    .ifPresent(this::assignMakers);
        }
        if (!columns.has(ColumnTarget.NAME)) {
            columns.best(at -> needsName || saysName(columns.heading(at)) ? nameScore(at) : 0)
                    .or(() -> columns.firstFree(at -> needsName
                            && !columns.column(at).isEmpty()
                            && columns.column(at).contact().isEmpty()))
                    .ifPresent(this::assignName);
        }
        columns.putOnce(columns.best(this::descriptionScore), ColumnTarget.DESCRIPTION);
    }

    /** Whether the heading says that its column is the name. */
    static boolean saysName(String heading) {
        return Stream.of(Meaning.TITLE, Meaning.MODEL, Meaning.NAME, Meaning.THING)
                        .anyMatch(meaning -> meaning.is(heading))
                || (!isAboutSomethingElse(heading)
                        && Stream.of(Meaning.TITLE, Meaning.MODEL, Meaning.NAME)
                                .anyMatch(meaning -> meaning.occursIn(heading)));
    }

    /** A brand leads a short name, and a name that is a title of its own leads in any case. */
    Titles titles() {
        int maker = columns.first(ColumnTarget.MAKER).orElse(ImportPlan.NONE);
        int name = columns.first(ColumnTarget.NAME).orElse(ImportPlan.NONE);
        if (maker == ImportPlan.NONE
                || name == ImportPlan.NONE
                || columns.column(name).means(Meaning.MODEL)) {
            return Titles.MAKER_FIRST;
        }
        ColumnProfile makers = columns.column(maker);
        boolean brand = makers.means(Meaning.BRAND)
                || (!columns.survey().hasHeader() && makers.sample().share(PERSON.asMatchPredicate()) < 0.5);
        return brand
                        && !columns.column(name).means(Meaning.TITLE)
                        && columns.column(name).sample().mean(String::length) <= 30
                ? Titles.MAKER_FIRST
                : Titles.NAME_FIRST;
    }

    private void assignMakers(int first) {
        String heading = TextKeys.search(columns.heading(first)).replaceAll("\\d", "");
        columns.putAll(
                at -> at == first
                        || (!columns.column(at).isEmpty()
                                && (Meaning.MORE_PEOPLE.is(columns.heading(at))
                                        || TextKeys.search(columns.heading(at))
                                                .replaceAll("\\d", "")
                                                .equals(heading))),
                ColumnTarget.MAKER);
    }

    /** A first name beside a last name is the maker's, if something else names the item. */
    private boolean assignSplitMaker() {
        int first = columns.firstFree(at -> columns.column(at).means(Meaning.FIRST_NAME)
                        && isWords(at)
                        && !columns.column(at).means(Meaning.PRIVATE))
                .orElse(ImportPlan.NONE);
        Optional<Integer> last =
                columns.best(at -> first != ImportPlan.NONE && Math.abs(at - first) == 1 ? lastNameScore(at) : 0);
        boolean found = last.isPresent()
                && columns.firstFree(at -> at != first && at != last.get() && saysName(columns.heading(at)))
                        .isPresent()
                && columns.firstFree(at -> at != first && at != last.get() && makerScore(at) > 80)
                        .isEmpty();
        if (found) {
            columns.put(first, ColumnTarget.FIRST_NAME);
            columns.put(last.get(), ColumnTarget.MAKER);
        }
        return found;
    }

    private double lastNameScore(int at) {
        boolean possible = makerScore(at) > 0 || Meaning.NAME.is(columns.heading(at));
        return !isWords(at) ? 0 : columns.column(at).means(Meaning.LAST_NAME) ? 2 : possible ? 1 : 0;
    }

    private void assignName(int at) {
        Optional<Integer> genus =
                columns.firstFree(other -> columns.column(other).means(Meaning.GENUS) && isWords(other));
        if (genus.isPresent()
                && columns.column(at).means(Meaning.SPECIES)
                && columns.column(at).sample().share(text -> text.contains(" ")) < 0.5) {
            columns.addToName(genus.get());
        } else if (!saysName(columns.heading(at)) && !columns.has(ColumnTarget.MAKER)) {
            makerByValues(at).ifPresent(maker -> columns.put(maker, ColumnTarget.MAKER));
        }
        putName(at);
    }

    /** A column that is also worth a filter stays a field. */
    private void putName(int at) {
        if (columns.column(at).sample().variety() < 0.3
                && !columns.has(ColumnTarget.MAKER)
                && !Meaning.TITLE.is(columns.heading(at))) {
            // A coin has no name but its country, its denomination and its year, which are also what it is filtered by.
            columns.addToName(at);
            Stream.of(Meaning.GEOGRAPHY, Meaning.YEAR)
                    .forEach(meaning -> columns.firstFree(other -> meaning.is(columns.heading(other))
                                    && columns.fill(other) > 0.8
                                    && PrivacyGuess.reason(columns.survey(), other)
                                            .isEmpty())
                            .ifPresent(columns::addToName));
        } else if (columns.column(at).means(Meaning.CATEGORY) && !saysName(columns.heading(at))) {
            columns.addToName(at);
        } else {
            columns.put(at, ColumnTarget.NAME);
        }
    }

    /**
     * Without a known heading, the maker is a neighbour of the name that holds people's names, or repeats short words
     * before it.
     */
    private Optional<Integer> makerByValues(int name) {
        return columns.firstFree(at -> {
            CellSample sample = columns.column(at).sample();
            boolean unheaded =
                    !columns.survey().hasHeader() || Stream.of(Meaning.values()).noneMatch(columns.column(at)::means);
            return Math.abs(at - name) == 1
                    && unheaded
                    && isWords(at)
                    && columns.fill(at) > 0.5
                    && (sample.share(PERSON.asMatchPredicate()) >= 0.7
                            || (!columns.survey().hasHeader()
                                    && at < name
                                    && sample.hasRepeats()
                                    && sample.share(CODE.asMatchPredicate()) < 0.2));
        });
    }

    private double makerScore(int at) {
        ColumnProfile column = columns.column(at);
        // A shop's vendor is the brand. In a list of purchases it is the seller, and if there is only one, the shop
        // itself.
        boolean supplier = TextKeys.search(column.heading()).equals("vendor")
                && (!column.hasSeveralValues()
                        || columns.all().anyMatch(other -> columns.column(other).means(Meaning.PURCHASE)));
        if (!isWords(at)
                || supplier
                || column.longestPart() > Maker.MAX_NAME_LENGTH
                || Meaning.TITLE.occursIn(column.heading())
                || Meaning.MODEL.occursIn(column.heading())) {
            return 0;
        }
        return weight(MAKER_WORDS, column.heading()) * Math.min(1, 0.2 + 2 * columns.fill(at));
    }

    private double nameScore(int at) {
        ColumnProfile column = columns.column(at);
        CellSample sample = column.sample();
        double words = weight(NAME_WORDS, column.heading());
        if (!isWords(at) && !(words >= 85 && column.values() > 0 && !column.isAll(Kind.LINK))) {
            return 0;
        }
        double score = words > 0
                ? words + (column.means(Meaning.THING) && column.means(Meaning.NAME) ? 15 : 0)
                : unheadedScore(at);
        score *= Math.min(1, columns.fill(at) / 0.9) * (0.4 + Math.min(0.6, sample.variety()));
        score *= column.means(Meaning.MODEL) ? 1 : 1 - (words > 0 ? 0.6 : 0.8) * sample.share(CODE.asMatchPredicate());
        return column.longest() > ItemDraft.MAX_NAME_LENGTH || sample.mean(String::length) > 150 ? score / 4 : score;
    }

    /** Names come early, differ, are short, and are seldom those of people. */
    private double unheadedScore(int at) {
        ColumnProfile column = columns.column(at);
        boolean other = columns.survey().hasHeader()
                && Stream.of(
                                Meaning.CATEGORY,
                                Meaning.GEOGRAPHY,
                                Meaning.TERMS,
                                Meaning.DATE,
                                Meaning.MINOR,
                                Meaning.PERSON,
                                Meaning.BRAND)
                        .anyMatch(column::means);
        boolean unfit = Headings.isIdentifier(column.heading())
                || (columns.survey().hasHeader() && column.means(Meaning.DIMENSIONS))
                || PrivacyGuess.reason(columns.survey(), at).isPresent();
        return WITHOUT_WORDS
                * (unfit ? 0.05 : other ? 0.4 : 1)
                * (1 - 0.3 * column.sample().share(PERSON.asMatchPredicate()))
                * (0.3 + 0.7 * column.sample().variety())
                * (column.sample().mean(String::length) > 60 ? 0.3 : 1)
                / (1 + 0.05 * at);
    }

    private double descriptionScore(int at) {
        ColumnProfile column = columns.column(at);
        if (column.share(Kind.TEXT) < 0.5
                || columns.isInName(at)
                || PrivacyGuess.reason(columns.survey(), at).isPresent()) {
            return 0;
        }
        return weight(List.of(new Weight(Meaning.DESCRIPTION, 100, 50)), column.heading()) * (0.3 + columns.fill(at));
    }

    private boolean isWords(int at) {
        ColumnProfile column = columns.column(at);
        return column.count(Kind.TEXT) + column.count(Kind.ANSWER) > column.values() / 2
                && column.share(Kind.ANSWER) < 0.9
                && (column.contact().isEmpty() || column.sample().share(Contacts::occurIn) < 0.2);
    }

    private static double weight(List<Weight> weights, String heading) {
        return weights.stream()
                .mapToDouble(weight -> weight.meaning()
                        .rankOfWhole(heading)
                        .map(rank -> weight.whole() - rank / 2.0)
                        .orElseGet(() -> weight.meaning().occursIn(heading) && !isAboutSomethingElse(heading)
                                ? weight.part()
                                : 0))
                .max()
                .orElse(0);
    }

    private static boolean isAboutSomethingElse(String heading) {
        return Stream.of(
                        Meaning.ASPECT,
                        Meaning.PRIVATE,
                        Meaning.NOTES,
                        Meaning.SYSTEM,
                        Meaning.LOCATION,
                        Meaning.FIRST_NAME)
                .anyMatch(meaning -> meaning.occursIn(heading));
    }
}
