package app.vitrine.transfer.items.plan;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.platform.text.TextKeys;
import app.vitrine.transfer.items.survey.SheetSurvey;
import app.vitrine.transfer.items.survey.SurveyOptions;
import app.vitrine.transfer.sheet.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an import did with its columns, for the next import of such a sheet. It is stored as JSON, so the names must not
 * change.
 *
 * @param key the heading of the column that rows updated items by, or empty
 * @param lastField the highest id among the collection's fields at the time
 */
public record Mapping(List<Column> columns, String key, SurveyOptions options, long lastField) {
    /** For an import that remembered nothing. */
    public static final Mapping NONE = new Mapping(
            List.of(),
            "",
            new SurveyOptions(ReadOptions.DETECT, SurveyOptions.GUESS, SurveyOptions.Combine.NAMELESS),
            0);

    /** One column. {@code field} is an id, so that it outlasts a change of label. */
    public record Column(String heading, ColumnTarget target, long field, CellFormat format, boolean inName) {}

    /**
     * A column that was left out because it was empty, or because its importer may add no fields, is no decision and is
     * not remembered.
     *
     * @param fields by column
     */
    public static Mapping of(
            SheetSurvey survey,
            ImportPlan plan,
            Map<Integer, FieldDefinition> fields,
            boolean previewed,
            boolean mayAddFields) {
        List<Column> columns = new ArrayList<>();
        for (int at = 0; at < plan.columns().size(); at++) {
            ColumnPlan column = plan.columns().get(at);
            FieldDefinition field = fields.get(at);
            if (column.target() != ColumnTarget.SKIP
                    || (mayAddFields && !survey.columns().get(at).isEmpty())) {
                boolean answered =
                        previewed && Ambiguity.about(survey, plan, at).isPresent();
                columns.add(new Column(
                        headingKey(survey, at),
                        field == null ? column.target() : ColumnTarget.FIELD,
                        field == null ? 0 : field.id(),
                        answered ? column.format().asAnswered() : column.format(),
                        column.inName()));
            }
        }
        long lastField = Stream.concat(plan.destination().fields().stream(), fields.values().stream())
                .mapToLong(FieldDefinition::id)
                .max()
                .orElse(0);
        return new Mapping(
                columns, plan.key() < 0 ? "" : survey.columns().get(plan.key()).heading(), survey.options(), lastField);
    }

    public Optional<Column> about(SheetSurvey survey, int at) {
        String heading = headingKey(survey, at);
        return columns.stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst();
    }

    /** Whether its cells were tidied, as they are for a sheet that an owner keeps. */
    public boolean tidiedCells() {
        return columns.stream().anyMatch(column -> column.format().reading().tidies());
    }

    /** Tells two columns with one heading apart. */
    private static String headingKey(SheetSurvey survey, int at) {
        return TextKeys.identity(survey.columns().get(at).heading()) + "\t" + survey.twinsBefore(at);
    }
}
