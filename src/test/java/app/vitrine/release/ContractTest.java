package app.vitrine.release;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.config.Environment;
import app.vitrine.support.Release;
import app.vitrine.support.RouteTable;
import app.vitrine.transfer.items.Rejection;
import app.vitrine.transfer.wordpress.WordPressReport;
import com.tngtech.archunit.core.domain.JavaClass;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Pins the names that people and scripts rely on. Lines are added to the file, and never changed or removed. */
class ContractTest {

    @Test
    void nothingThatWasPromisedIsGoneAndAllThatIsNewIsPinned() throws IOException {
        List<String> today = Stream.of(routes(), api(), bodies(), settings(), commands())
                .flatMap(lines -> lines)
                .distinct()
                .sorted()
                .toList();
        Files.write(Path.of("target/contract.txt"), today);

        assertThat(today).containsExactlyInAnyOrderElementsOf(Files.readAllLines(Release.ALL.resolve("contract.txt")));
    }

    @Test
    void noReleasedMigrationWasEdited(@TempDir Path folder) throws IOException {
        for (Release release : Release.all()) {
            Path database = release.copyDataTo(folder.resolve(release.folder().getFileName()))
                    .resolve("vitrine.db");
            Flyway flyway = Flyway.configure()
                    .dataSource("jdbc:sqlite:" + database, "", "")
                    .ignoreMigrationPatterns("*:pending")
                    .load();

            assertThat(flyway.validateWithResult().invalidMigrations).isEmpty();
            assertThat(flyway.info().applied()).isNotEmpty();
        }
    }

    private static Stream<String> routes() {
        return Stream.concat(RouteTable.pages(), RouteTable.servlets()).map("route "::concat);
    }

    private static Stream<String> api() {
        return RouteTable.api().flatMap(call -> {
            String route = "api " + call.verb() + " " + call.path();
            return Stream.concat(
                    Stream.of(route),
                    Stream.of(call.method().getParameters())
                            .map(parameter -> parameter.getAnnotation(QueryParam.class))
                            .filter(Objects::nonNull)
                            .map(query -> route + " ?" + query.value()));
        });
    }

    private static Stream<String> bodies() {
        return Stream.concat(
                        RouteTable.CODE.stream()
                                .filter(type -> type.getPackageName().endsWith(".api"))
                                .map(JavaClass::reflect),
                        Stream.of(Rejection.class, WordPressReport.class))
                .filter(type -> type.isRecord() && Modifier.isPublic(type.getModifiers()))
                .flatMap(body -> Stream.of(body.getRecordComponents())
                        .map(member -> "json " + body.getSimpleName() + "." + jsonName(member)));
    }

    private static String jsonName(RecordComponent member) {
        JsonbProperty renamed = member.getAccessor().getAnnotation(JsonbProperty.class);
        return renamed == null ? member.getName() : renamed.value();
    }

    private static Stream<String> settings() {
        Set<String> asked = new TreeSet<>();
        new Environment(name -> {
            asked.add(name);
            return null;
        });
        asked.add("VITRINE_JAVA_OPTIONS");
        asked.forEach(name -> assertThat(Path.of("docs/settings.md")).content().contains("`" + name + "`"));
        return asked.stream().map("setting "::concat);
    }

    private static Stream<String> commands() {
        return RouteTable.annotated(CommandLine.Command.class).flatMap(command -> {
            String name = "command "
                    + command.getAnnotation(CommandLine.Command.class).name();
            return Stream.concat(
                    Stream.of(name),
                    Stream.of(command.getDeclaredFields())
                            .filter(field -> field.isAnnotationPresent(CommandLine.Option.class))
                            .flatMap(field -> Stream.of(field.getAnnotation(CommandLine.Option.class)
                                    .names()))
                            .map(option -> name + " " + option));
        });
    }
}
