package app.vitrine.platform.web.form;

import static java.util.Objects.requireNonNull;

import app.vitrine.platform.config.Tokens;
import jakarta.faces.context.FacesContext;
import jakarta.faces.render.ResponseStateManager;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A submitted form: its fields, its uploads, and whether its CSRF token was valid. */
public record Form(Map<String, List<String>> fields, List<Upload> uploads, State state) {
    public static final String ATTRIBUTE = "sentForm";
    static final String VIEW_STATE = ResponseStateManager.VIEW_STATE_PARAM;
    public static final Form NONE = new Form(Map.of(), List.of(), State.NONE);

    /** By convention, button names start with "do-", and fields that hold ids or checkboxes with "ref-". */
    private static final Pattern NOT_TYPED =
            Pattern.compile(Pattern.quote(VIEW_STATE) + "|" + CsrfTokens.FIELD + "|version|(do|ref)-.*");

    /** Only a genuine form runs its action. In the other states the page is shown again with what was typed. */
    public enum State {
        NONE,
        GENUINE,
        /** It came without a valid token. */
        EXPIRED,
        /** It was sent after the login had ended, and waited for the next. */
        RESUMED
    }

    public static Form of(FacesContext context) {
        return (Form)
                requireNonNull(context.getExternalContext().getRequestMap().get(ATTRIBUTE));
    }

    /** For the controls that Faces has no component for: one in each row of a list that can change. */
    public List<String> values(String name) {
        return fields.getOrDefault(name, List.of());
    }

    public String value(String name) {
        return values(name).stream().findFirst().orElse("");
    }

    public String token() {
        return value(CsrfTokens.FIELD);
    }

    /** Equal for equal fields and files. The token is among the fields, so it gives no hint of a password. */
    public String digest() {
        return Tokens.hash(new TreeMap<>(fields).toString()
                + uploads.stream()
                        .map(upload -> upload.name() + Arrays.toString(upload.sha256()))
                        .toList());
    }

    public void discardUploads() {
        uploads.forEach(Upload::discard);
    }

    public boolean isFacesForm() {
        return fields.containsKey(VIEW_STATE);
    }

    Form withoutSecrets() {
        Map<String, List<String>> kept = new LinkedHashMap<>(fields);
        kept.keySet().removeIf(name -> name.matches("(?i).*(password|secret).*|code"));
        return new Form(kept, List.of(), state);
    }

    /** The text that the user typed. The marker field that Faces adds, whose value is its own name, is left out. */
    public List<String> typed() {
        return withoutSecrets().fields.keySet().stream()
                .filter(name -> !NOT_TYPED.matcher(name).matches())
                .flatMap(name -> values(name).stream().filter(value -> !value.isBlank() && !value.equals(name)))
                .toList();
    }

    /** Its approximate size in characters, for bounding a cache. */
    public int weight() {
        int overhead = 50;
        return fields.keySet().stream()
                .mapToInt(name -> values(name).stream()
                        .mapToInt(value -> overhead + name.length() + value.length())
                        .sum())
                .sum();
    }
}
