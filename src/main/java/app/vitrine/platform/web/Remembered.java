package app.vitrine.platform.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import java.io.StringWriter;

/**
 * The tag {@code v:remembered}: renders its children once for each value of its attribute {@code by}, which must hold
 * all that they show. It is for parts without a form that are the same for everyone, logged in or not.
 */
@FacesComponent("vitrine.Remembered")
public class Remembered extends UIComponentBase {
    private static final Cache<Object, String> HTML =
            Caffeine.newBuilder().maximumSize(50).executor(Runnable::run).build();

    @Override
    public String getFamily() {
        return "vitrine";
    }

    @Override
    public boolean getRendersChildren() {
        return true;
    }

    @Override
    public void encodeChildren(FacesContext context) throws IOException {
        ResponseWriter page = context.getResponseWriter();
        Object shown = getValueExpression("by").getValue(context.getELContext());
        String html = HTML.getIfPresent(shown);
        if (html == null) {
            StringWriter part = new StringWriter();
            context.setResponseWriter(page.cloneWithWriter(part));
            try {
                super.encodeChildren(context);
            } finally {
                context.setResponseWriter(page);
            }
            html = part.toString();
            HTML.put(shown, html);
        }
        page.write(html);
    }
}
