package app.vitrine.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a {@link Page} its addresses. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Route {
    /** Paths such as {@code /blog/{slug}}. Where two routes match, a fixed segment wins over a variable. */
    String[] path();

    /** The Facelet, from the web root. None for a page that only redirects, or gives a download. */
    String view() default "";

    /** Whether it is the same for every visitor without a login, and so may be stored. */
    boolean shared() default false;
}
