package app.vitrine.transfer.items;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.vitrine.catalogue.CollectionDefinition;
import app.vitrine.catalogue.Item;
import app.vitrine.catalogue.ItemDetail;
import app.vitrine.catalogue.browse.Renames;
import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.catalogue.type.FieldOption;
import app.vitrine.platform.problem.Problems;
import app.vitrine.platform.web.form.Upload;
import app.vitrine.transfer.Progress;
import app.vitrine.transfer.items.guess.GuessContext;
import app.vitrine.transfer.items.guess.PlanGuess;
import app.vitrine.transfer.items.guess.PlanWarnings;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.plan.Destination;
import app.vitrine.transfer.items.plan.ImportPlan;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.SurveyOptions;
import app.vitrine.transfer.sheet.Spreadsheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet taken through an import's own steps without a database. */
record Trial(
        SheetSurvey survey,
        ImportPlan plan,
        CollectionDefinition collection,
        List<RowResult> results,
        ImportReport report) {
    static final String MARK = "vabc";

    static Trial of(String csv) {
        return of(csv.getBytes(UTF_8), Destination.named("things"), List.of());
    }

    /** A sheet of names and one more column, whose cells have "|" between them. */
    static Trial ofColumn(String heading, String cells) {
        List<String> values = List.of(cells.split("\\|", -1));
        return of("Name," + heading + "\n"
                + IntStream.range(0, values.size())
                        .mapToObj(at -> "Thing " + at + ",\"" + values.get(at) + "\"\n")
                        .collect(Collectors.joining()));
    }

    static Trial of(Path file) throws IOException {
        return of(file.getFileName().toString(), Files.readAllBytes(file), Destination.named("things"), List.of());
    }

    static Trial of(byte[] content, Destination destination, List<ItemDetail> stored) {
        return of("test", content, destination, stored);
    }

    static Trial of(String name, byte[] content, Destination destination, List<ItemDetail> stored) {
        try {
            Upload file = Upload.receive(
                    Path.of("target/test-uploads"), name, new ByteArrayInputStream(content), Spreadsheet.MAX_MEGABYTES);
            try {
                return of(new SheetSurvey(file, SurveyOptions.DETECT, new Progress()), destination, stored);
            } finally {
                file.discard();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Trial of(SheetSurvey survey, Destination destination, List<ItemDetail> stored) {
        ImportPlan plan = PlanGuess.of(survey, destination, new GuessContext(true, true, false, false, List.of()));
        plan.check(survey, new Problems());
        CollectionDefinition collection = plan.plannedCollection(survey);
        List<RowResult> results = new ArrayList<>();
        ImportReport report = new ImportPass(
                        survey,
                        plan,
                        collection,
                        plan.plannedFields(),
                        new StoredItems(MARK, Map.of(), List.of(), Set.of(), Renames.NONE, ids -> stored))
                .run(PlanWarnings.of(survey, plan), new Progress(), results::addAll);
        return new Trial(survey, plan, collection, results, report);
    }

    /** A script's rows into the collection that this one has made. */
    Trial then(String csv) {
        return of(csv.getBytes(UTF_8), Destination.of(collection), List.of());
    }

    FieldDefinition field(String label) {
        return collection.fields().stream()
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** What each created item would store in a field. */
    List<String> values(String label) {
        return created()
                .map(item -> String.join("+", item.values().get(field(label))))
                .toList();
    }

    List<String> titles() {
        return created().map(item -> item.maker() + "/" + item.name()).toList();
    }

    /** The labels of the fields that have an option. */
    List<String> fieldsWith(FieldOption option) {
        return collection.fields().stream()
                .filter(field -> field.options().contains(option))
                .map(FieldDefinition::label)
                .toList();
    }

    List<String> headingsOf(ColumnTarget target) {
        return plan.columnsFor(target).stream().map(survey.headings()::get).toList();
    }

    String warnings() {
        return String.join("\n", report.warnings());
    }

    Stream<Item> created() {
        return RowResult.only(RowResult.Create.class, results).stream().map(RowResult.Create::content);
    }
}
