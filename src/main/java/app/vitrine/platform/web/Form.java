package app.vitrine.platform.web;

import static java.util.Objects.requireNonNull;

import jakarta.faces.context.FacesContext;
import jakarta.faces.render.ResponseStateManager;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The fields that a browser sent, and how far they can be trusted. */
public record Form(Map<String, String> fields, State state) {
    static final String ATTRIBUTE = "sentForm";
    static final Form NONE = new Form(Map.of(), State.NONE);

    private static final String VIEW_STATE = ResponseStateManager.VIEW_STATE_PARAM;
    private static final Set<String> PLUMBING = Set.of(VIEW_STATE, FormTokens.FIELD, "version");

    /** Only a genuine form runs its action. The others fill the page's fields, to be sent again. */
    public enum State {
        NONE,
        GENUINE,
        /** It came without a valid token. */
        EXPIRED,
        /** It was sent after the login had ended, and waited for the next. */
        RESUMED
    }

    static Form read(HttpServletRequest request, State state) {
        Map<String, String> fields = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> {
            if (name.equals(VIEW_STATE)) {
                // No view has state, so none can expire, whatever the browser remembers.
                fields.put(name, "stateless");
            } else if (!name.startsWith("jakarta.faces.")) {
                fields.put(name, values[0]);
            }
        });
        return new Form(fields, state);
    }

    static Form of(FacesContext context) {
        return (Form)
                requireNonNull(context.getExternalContext().getRequestMap().get(ATTRIBUTE));
    }

    boolean isFacesForm() {
        return fields.containsKey(VIEW_STATE);
    }

    Form withoutSecrets() {
        Map<String, String> kept = new LinkedHashMap<>(fields);
        kept.keySet().removeIf(name -> name.toLowerCase(Locale.ROOT).contains("password"));
        return new Form(kept, state);
    }

    /** What a person typed: no password, button, hidden field or form marker (whose value is its own name). */
    List<String> typed() {
        return withoutSecrets().fields.entrySet().stream()
                .filter(field ->
                        !PLUMBING.contains(field.getKey()) && !field.getKey().startsWith("do-"))
                .filter(field ->
                        !field.getValue().isBlank() && !field.getValue().equals(field.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    int size() {
        return fields.entrySet().stream()
                .mapToInt(field -> field.getKey().length() + field.getValue().length())
                .sum();
    }
}
