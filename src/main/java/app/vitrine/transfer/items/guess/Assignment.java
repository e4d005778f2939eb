package app.vitrine.transfer.items.guess;

import app.vitrine.catalogue.type.FieldDefinition;
import app.vitrine.transfer.items.plan.ColumnTarget;
import app.vitrine.transfer.items.survey.ColumnProfile;
import app.vitrine.transfer.items.survey.SheetSurvey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The targets of a sheet's columns while they are being guessed. A column keeps the first one that it gets. */
final class Assignment {
    private final SheetSurvey survey;
    private final Map<Integer, ColumnTarget> targets = new HashMap<>();
    private final Map<Integer, FieldDefinition> fields = new HashMap<>();
    private final Set<Integer> nameParts = new HashSet<>();

    Assignment(SheetSurvey survey) {
        this.survey = survey;
    }

    SheetSurvey survey() {
        return survey;
    }

    ColumnProfile column(int at) {
        return survey.columns().get(at);
    }

    String heading(int at) {
        return column(at).heading();
    }

    double fill(int at) {
        return survey.fill(column(at));
    }

    Stream<Integer> all() {
        return IntStream.range(0, survey.columns().size()).boxed();
    }

    Stream<Integer> free() {
        return all().filter(at -> !targets.containsKey(at));
    }

    Optional<Integer> firstFree(IntPredicate suits) {
        return free().filter(suits::test).findFirst();
    }

    /** The first of the free columns with the highest score, if that is above 0. */
    Optional<Integer> best(IntToDoubleFunction score) {
        return free().map(at -> Map.entry(at, score.applyAsDouble(at)))
                .filter(scored -> scored.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    void put(int at, ColumnTarget target) {
        targets.putIfAbsent(at, target);
    }

    void putAll(IntPredicate suits, ColumnTarget target) {
        free().filter(suits::test).toList().forEach(at -> put(at, target));
    }

    /** Unless another column goes there already. */
    void putOnce(Optional<Integer> column, ColumnTarget target) {
        column.filter(at -> !has(target)).ifPresent(at -> put(at, target));
    }

    /** Unless another column goes to that field already. */
    void putField(int at, FieldDefinition field) {
        if (!hasField(field) && targets.putIfAbsent(at, ColumnTarget.FIELD) == null) {
            fields.put(at, field);
        }
    }

    /** Whatever target it had. */
    void leaveOut(int at) {
        targets.put(at, ColumnTarget.SKIP);
    }

    void addToName(int at) {
        nameParts.add(at);
    }

    boolean isInName(int at) {
        return nameParts.contains(at);
    }

    boolean has(ColumnTarget target) {
        return targets.containsValue(target) || (target == ColumnTarget.NAME && !nameParts.isEmpty());
    }

    boolean hasField(FieldDefinition field) {
        return fields.containsValue(field);
    }

    Optional<Integer> first(ColumnTarget target) {
        return all().filter(at -> targets.get(at) == target).findFirst();
    }

    /** A column that has no other target becomes a new field. */
    ColumnTarget target(int at) {
        return targets.getOrDefault(at, ColumnTarget.NEW_FIELD);
    }

    Optional<FieldDefinition> field(int at) {
        return Optional.ofNullable(fields.get(at));
    }
}
