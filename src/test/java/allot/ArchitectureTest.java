package allot;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Rules;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> location.contains("/classes/"))
            .importPackages("allot");

    /** Each may use only those before it. */
    private static final List<String> LAYERS =
            List.of("base", "plan", "engine", "files", "storage", "log", "access", "decisions", "authoring", "http");

    private static final String[] EDGES = {"allot.api..", "allot.web..", "allot.cli.."};

    @Test
    void dependenciesPointOneWay() {
        for (int i = 0; i < LAYERS.size(); i++) {
            String[] later = Stream.concat(
                            LAYERS.stream().skip(i + 1L).map(name -> "allot." + name + ".."), Stream.of(EDGES))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("allot." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(MAIN);
        }
        slices().matching("allot.(*)..").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void onlyTheEngineKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("allot.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(MAIN);
    }

    @Test
    void aDecisionKnowsNoHttpDatabaseOrClock() {
        noClasses()
                .that()
                .resideInAnyPackage("allot.base..", "allot.plan..", "allot.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "io.quarkus..", "io.vertx..", "java.sql..", "org.jdbi..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.time\\.(Clock|Instant)|java\\.util\\.Random")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .check(MAIN);
    }

    @Test
    void neitherJavaNorAPageNamesAPlan() throws IOException {
        List<String> companies =
                Rules.all().stream().map(book -> book.plan().id().split("-")[0]).toList();
        try (Stream<Path> paths = Files.walk(Path.of("src/main"))) {
            for (Path file : paths.filter(path -> path.toString().matches(".*\\.(java|html|js|css|sql)"))
                    .toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainIgnoringCase(companies.toArray(String[]::new));
            }
        }
    }
}
