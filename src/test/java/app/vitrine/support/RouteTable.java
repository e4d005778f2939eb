package app.vitrine.support;

import app.vitrine.platform.web.Route;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.servlet.annotation.WebServlet;
import jakarta.ws.rs.HttpMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;

/** All routes and API calls, from the annotations that the router and Jakarta REST read. */
public final class RouteTable {
    public static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.vitrine");

    /** An operation of the API. Its path is below the API's root. */
    public record Call(String verb, String path, Method method) {}

    private RouteTable() {}

    public static Stream<Class<?>> annotated(Class<? extends Annotation> annotation) {
        return CODE.stream().filter(type -> type.isAnnotatedWith(annotation)).map(JavaClass::reflect);
    }

    public static Stream<String> pages() {
        return annotated(Route.class)
                .flatMap(page -> Stream.of(page.getAnnotation(Route.class).path()));
    }

    public static Stream<String> servlets() {
        return annotated(WebServlet.class)
                .flatMap(servlet ->
                        Stream.of(servlet.getAnnotation(WebServlet.class).value()))
                .filter(path -> !path.startsWith("/WEB-INF"));
    }

    public static Stream<Call> api() {
        return annotated(jakarta.ws.rs.Path.class)
                .flatMap(resource -> Stream.of(resource.getMethods())
                        .flatMap(method -> Stream.of(method.getAnnotations())
                                .map(each -> each.annotationType().getAnnotation(HttpMethod.class))
                                .filter(Objects::nonNull)
                                .map(verb -> new Call(
                                        verb.value(),
                                        (pathOf(resource) + pathOf(method)).replaceAll("/+", "/"),
                                        method))));
    }

    private static String pathOf(AnnotatedElement element) {
        jakarta.ws.rs.Path path = element.getAnnotation(jakarta.ws.rs.Path.class);
        return path == null ? "" : "/" + path.value();
    }
}
