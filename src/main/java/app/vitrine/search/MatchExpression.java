package app.vitrine.search;

import app.vitrine.platform.database.Sql;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A query's words for FTS5's MATCH. Only quoted tokens enter it, and no token holds a quote. */
record MatchExpression(List<String> words) {
    /** A title may have "&" in their place. */
    private static final Set<String> CONJUNCTIONS = Set.of("and", "und", "et", "y");

    /** Each word as it was typed, or as the start of a longer one. */
    String exact() {
        return words.isEmpty()
                ? "\"\""
                : words.stream().map(MatchExpression::spellings).collect(Collectors.joining(") AND (", "((", "))"))
                        + runTogether();
    }

    /** SQL for an expression that also has the words' other forms. It equals {@link #exact} if there are none. */
    Sql loose() {
        List<String> required = words.stream()
                .filter(word -> !CONJUNCTIONS.contains(Tokenizer.split(word)))
                .toList();
        if (required.isEmpty()) {
            return Sql.of("?", exact());
        }
        Stems stems = new Stems();
        Sql expression = Sql.of("'(('");
        for (int at = 0; at < required.size(); at++) {
            String word = required.get(at);
            expression = expression
                    .add("|| ? || coalesce((", (at == 0 ? "" : ") AND (") + spellings(word))
                    .add("select group_concat(' OR \"' || word || '\"', '') from search_word where stem in")
                    .add(Sql.list(stems.of(word)))
                    .add("and instr(word, ?) <> 1), '')", Tokenizer.split(word));
        }
        return expression.add("|| ?", "))" + runTogether());
    }

    /** A single character is not used as a prefix, as it would match nearly everything. */
    static boolean matchesAsPrefix(String tokens) {
        return tokens.codePointCount(0, tokens.length()) > 1;
    }

    /** "gold wing" also finds "Goldwing". */
    private String runTogether() {
        return words.size() == 1 ? "" : " OR " + phrase(Tokenizer.joined(String.join(" ", words)));
    }

    private static String spellings(String word) {
        return Stream.of(Tokenizer.split(word), Tokenizer.joined(word))
                .distinct()
                .map(MatchExpression::phrase)
                .collect(Collectors.joining(" OR "));
    }

    private static String phrase(String tokens) {
        return '"' + tokens + '"' + (matchesAsPrefix(tokens) ? "*" : "");
    }
}
