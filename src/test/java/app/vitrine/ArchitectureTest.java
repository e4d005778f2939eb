package app.vitrine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import app.vitrine.platform.BackgroundTasks;
import app.vitrine.platform.ServiceHelper;
import app.vitrine.platform.database.WriteTransaction;
import app.vitrine.platform.web.Page;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> TOP_DOWN = List.of(
            "launcher",
            "api",
            "admin",
            "transfer",
            "home",
            "blog",
            "catalogue",
            "media",
            "search",
            "account",
            "site",
            "platform");
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.vitrine");

    @Test
    void importsRunDownwards() {
        classes().should().resideInAnyPackage(packages(TOP_DOWN)).check(CODE);
        for (int layer = 1; layer < TOP_DOWN.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage("app.vitrine." + TOP_DOWN.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(0, layer)))
                    .check(CODE);
        }
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("app.vitrine.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theLauncherNeedsOnlyWhatIsInItsJar() {
        String[] inJar = {"app.vitrine.launcher", "app.vitrine.platform.config", "app.vitrine.platform.backup"};
        noClasses()
                .that()
                .resideInAnyPackage(inJar)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage("app.vitrine..", "jakarta..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(inJar)))
                .check(CODE);
    }

    @Test
    void onlyServicesAndTheirHelpersTouchTheDatabase() {
        noClasses()
                .that()
                .areNotAnnotatedWith(Stateless.class)
                .and()
                .areNotAnnotatedWith(ServiceHelper.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(EntityManager.class)
                .check(CODE);
    }

    @Test
    void theStatelessBeansAreTheServices() {
        classes()
                .that()
                .areAnnotatedWith(Stateless.class)
                .and()
                .doNotBelongToAnyOf(WriteTransaction.class, BackgroundTasks.class)
                .should()
                .haveSimpleNameEndingWith("Service")
                .check(CODE);
        classes()
                .that()
                .haveSimpleNameEndingWith("Service")
                .should()
                .beAnnotatedWith(Stateless.class)
                .check(CODE);
    }

    @Test
    void everyServiceMethodSaysWhoMayCallIt() {
        methods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .haveSimpleNameEndingWith("Service")
                .should()
                .beAnnotatedWith(RolesAllowed.class)
                .orShould()
                .beAnnotatedWith(PermitAll.class)
                .orShould()
                .beDeclaredInClassesThat()
                .areAnnotatedWith(RolesAllowed.class)
                .orShould()
                .beDeclaredInClassesThat()
                .areAnnotatedWith(PermitAll.class)
                .check(CODE);
    }

    @Test
    void pagesCallOnlyTheServicesThatCheckRoles() {
        noClasses()
                .that()
                .areAssignableTo(Page.class)
                .or()
                .resideInAPackage("app.vitrine.api")
                .should()
                .dependOnClassesThat(CanBeAnnotated.Predicates.annotatedWith(ServiceHelper.class)
                        .or(JavaClass.Predicates.type(WriteTransaction.class)))
                .check(CODE);
    }

    @Test
    void pagesNeverSeeAnEntity() {
        noClasses()
                .that()
                .areAssignableTo(Page.class)
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Entity.class)
                .check(CODE);
    }

    @Test
    void theTimeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CODE);
    }

    private static String[] packages(List<String> features) {
        return features.stream().map(feature -> "app.vitrine." + feature + "..").toArray(String[]::new);
    }

    @Test
    void jsonComesFromTheOneProvider() {
        noClasses().should().dependOnClassesThat().belongToAnyOf(Json.class).check(CODE);
    }
}
