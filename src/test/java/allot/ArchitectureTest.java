package allot;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Rulebook;
import allot.testing.Rules;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> location.contains("/classes/"))
            .importPackages("allot");

    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "base",
            "capacity",
            "plan",
            "engine",
            "files",
            "storage",
            "log",
            "access",
            "register",
            "decisions",
            "authoring",
            "http");

    private static final String[] EDGES = {"allot.api..", "allot.web..", "allot.cli.."};

    private static final int MOST_IN_A_PACKAGE = 22;

    private static final Set<String> EVALUATING = evaluating();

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
    void routesPagesAndCommandsEvaluateOnlyThroughDecisions() {
        noClasses()
                .that()
                .resideInAnyPackage("allot.api..", "allot.web..", "allot.cli..", "allot.http..")
                .should()
                .accessTargetWhere(describe("evaluates", access -> evaluates(access.getTarget())))
                .check(MAIN);
    }

    /** Whether it is the engine's, and runs the rules itself or through any chain of the engine's calls. */
    private static boolean evaluates(AccessTarget target) {
        return EVALUATING.contains(target.getFullName());
    }

    private static Set<String> evaluating() {
        Set<String> found = new HashSet<>();
        Deque<JavaCodeUnit> next = new ArrayDeque<>(MAIN.get(Rulebook.class).getMethods().stream()
                .filter(method -> method.getName().equals("attempt"))
                .toList());
        assertThat(next).isNotEmpty();
        while (!next.isEmpty()) {
            JavaCodeUnit unit = next.pop();
            if (unit.getOwner().getPackageName().startsWith("allot.engine") && found.add(unit.getFullName())) {
                unit.getAccessesToSelf().forEach(access -> next.add(access.getOrigin()));
            }
        }
        return found;
    }

    /** What released DRL compiles against keeps its names. */
    @Test
    void noClassNameIsUsedTwice() {
        Map<String, List<String>> byName = topLevelClasses()
                .filter(type -> !type.getPackageName().equals("allot.engine.drl"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));
        assertThat(byName.values())
                .isNotEmpty()
                .filteredOn(names -> names.size() > 1)
                .isEmpty();
    }

    @Test
    void noPackageOutgrowsItsSubject() {
        Map<String, Long> sizes = topLevelClasses().collect(groupingBy(JavaClass::getPackageName, counting()));
        assertThat(sizes.entrySet())
                .isNotEmpty()
                .filteredOn(size -> size.getValue() > MOST_IN_A_PACKAGE)
                .isEmpty();
    }

    /** Those that have a source file, which leaves out what the build generates. */
    private static Stream<JavaClass> topLevelClasses() {
        return MAIN.stream()
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .filter(type ->
                        Files.exists(Path.of("src/main/java", type.getName().replace('.', '/') + ".java")));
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
