package app.vitrine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import app.vitrine.platform.Roles;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.support.RouteTable;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to one place that decides who sees what, and one that changes items. */
class OneReaderOneWriterTest {
    private static final Pattern WRITES =
            Pattern.compile("(?i)\\b(into|update|update or \\w+|delete from) item(_value|_maker|_picture|_change)?\\b");
    private static final Pattern READS = Pattern.compile(
            "\\b(from|join) (item|item_value|item_maker|item_picture|item_change|maker|collection|field)\\b(?![.,])");

    /** They read for anyone, and only through a definition that {@link Catalogue} has made for its reader. */
    private static final Set<String> READERS =
            Set.of("Reader", "CollectionDefinition", "CollectionService", "ItemRows", "RelatedItemService");

    /** They read for anyone too, but pass on no content: only whether something exists, or who may fetch a file. */
    private static final Set<String> BLIND = Set.of(
            "PostStore", "InboxService", "EnquiryService", "ItemPictureUsage", "AboutPictureUsage", "IntegrityCheck");

    @Test
    void twoFilesWriteTheItemTables() throws IOException {
        assertThat(classesWhoseSql(WRITES))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("ItemTables", "ChangeLog");
    }

    @Test
    void onlyTheWriterCallsThem() {
        for (String name : List.of("ItemTables", "ChangeLog")) {
            assertThat(usersOf(RouteTable.CODE.get("app.vitrine.catalogue.store." + name)))
                    .extracting(JavaClass::getSimpleName)
                    .containsExactly("ItemWriter");
        }
    }

    @Test
    void whatReadsTheCatalogueWithoutAReaderIsForStaffOnly() throws IOException {
        assertThat(classesWhoseSql(READS))
                .hasSizeGreaterThan(20)
                .filteredOn(type -> !READERS.contains(type.getSimpleName())
                        && !BLIND.contains(type.getSimpleName())
                        && !type.getPackageName().matches(".*catalogue\\.(browse|store)"))
                .allMatch(OneReaderOneWriterTest::isForStaffOnly);
    }

    @Test
    void onlyStaffCanGetACollectionThatWasNotNarrowedForThem() {
        assertThat(usersOf(RouteTable.CODE.get(CollectionRows.class)))
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder("CollectionService", "ItemWriter", "SettingsObserver");
        assertThat(RouteTable.CODE.get(CollectionService.class).getMethods())
                .filteredOn(method -> !isForStaffOnly(method))
                .extracting(JavaMethod::getName)
                .containsExactly("seenBy");
        assertThat(usersOf(RouteTable.CODE.get(ItemCollection.class)))
                .filteredOn(type -> !type.getPackageName().matches(".*catalogue(\\.store)?"))
                .isNotEmpty()
                .allMatch(OneReaderOneWriterTest::isForStaffOnly);
    }

    @Test
    void nothingElseCanMakeAReaderOrGiveOneToACollection() {
        Stream<JavaClass> makers = Stream.of(Reader.class, CollectionDefinition.class)
                .flatMap(type -> RouteTable.CODE.get(type).getConstructorCallsToSelf().stream())
                // Without a reader, it makes a collection that is not stored, and so has no items.
                .filter(call -> call.getTarget().getRawParameterTypes().size() != 3)
                .map(call -> call.getOriginOwner());

        assertThat(makers.map(JavaClass::getSimpleName).distinct())
                .containsExactlyInAnyOrder("Reader", "CollectionDefinition", "ItemCollection");
    }

    /** A service that only editors and admins can call, or a helper that only those use. */
    private static boolean isForStaffOnly(JavaClass type) {
        return type.isAnnotatedWith(Stateless.class)
                ? type.getMethods().stream().allMatch(OneReaderOneWriterTest::isForStaffOnly)
                : type.isAnnotatedWith(ServiceHelper.class)
                        && usersOf(type).stream().allMatch(OneReaderOneWriterTest::isForStaffOnly);
    }

    private static boolean isForStaffOnly(JavaMethod method) {
        return !method.getModifiers().contains(JavaModifier.PUBLIC)
                || (!method.isAnnotatedWith(PermitAll.class)
                        && method.tryGetAnnotationOfType(RolesAllowed.class)
                                .or(() -> method.getOwner().tryGetAnnotationOfType(RolesAllowed.class))
                                .filter(roles ->
                                        Set.of(Roles.EDITOR, Roles.ADMIN).containsAll(List.of(roles.value())))
                                .isPresent());
    }

    /** The classes that call it, and for a helper have it injected. */
    private static List<JavaClass> usersOf(JavaClass type) {
        return type.getAccessesToSelf().stream()
                .map(access -> access.getOriginOwner())
                .filter(user -> !user.getName().startsWith(type.getName()))
                .filter(user -> !type.isAnnotatedWith(ServiceHelper.class)
                        || user.getFields().stream()
                                .anyMatch(field -> field.getRawType().equals(type)))
                .distinct()
                .toList();
    }

    private static List<JavaClass> classesWhoseSql(Pattern statement) throws IOException {
        Path sources = Path.of("src/main/java");
        List<JavaClass> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|(?m)^\\s*//[^\\n]*", "");
                if (statement.matcher(code).find()) {
                    found.add(RouteTable.CODE.get(sources.relativize(file)
                            .toString()
                            .replace(".java", "")
                            .replace(File.separatorChar, '.')));
                }
            }
        }
        return found;
    }
}
