package app.vitrine.platform.web.faces;

import app.vitrine.platform.text.Anchors;
import app.vitrine.platform.text.Html;
import app.vitrine.platform.text.Language;
import app.vitrine.platform.text.Message;
import app.vitrine.platform.text.Text;
import jakarta.faces.context.FacesContext;
import java.util.List;
import java.util.Locale;

/** The functions that views call, declared in {@code vitrine.taglib.xml}. */
public final class Functions {
    private Functions() {}

    /** A path of this site as a link, whatever the context root. */
    public static String url(String path) {
        return FacesContext.getCurrentInstance().getExternalContext().getRequestContextPath() + path;
    }

    /** Stored HTML, with its links right for the context root, and its headings as anchors. */
    public static String html(String stored) {
        return Html.rebase(Anchors.addTo(stored), url(""));
    }

    public static Locale locale() {
        return Language.current().locale();
    }

    /** A label as it stands inside a sentence. */
    public static String lower(String label) {
        return Text.inSentence(label);
    }

    /**
     * A message of the bundle with its placeholders filled from a list, as Payara's expression language mishandles
     * varargs.
     */
    public static String text(String key, List<Object> arguments) {
        return new Message(key, arguments).text();
    }
}
