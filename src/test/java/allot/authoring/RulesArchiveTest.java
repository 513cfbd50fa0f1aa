package allot.authoring;

import static allot.testing.Authoring.AUTHOR;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Refusal;
import allot.engine.check.PlanFinding;
import allot.plan.Revision;
import allot.testing.Rules;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesArchiveTest extends WithDrafts {
    private static final String NEW = "odra-2025";

    @Test
    void aDownloadedRevisionHoldsExactlyItsFiles() {
        Revision current = office.current(PLAN);

        assertThat(office.drafts()
                        .upload(office.publisher().archive(PLAN, current.id()), "Again", AUTHOR)
                        .revision())
                .isEqualTo(current.id());
    }

    @Test
    void anUploadedPlanDecidesOnlyOnceApprovedAndSurvivesARestart() {
        Draft draft = upload(copy().with("__MACOSX/._plan.yaml", "").with(NEW + "/.DS_Store", ""));
        assertThat(office.logs().plans().ids()).containsExactly(PLAN);

        office.publish(draft);
        restart();

        assertThat(office.logs()
                        .plans()
                        .current(NEW)
                        .decide("allocation", facts(6_000_000))
                        .at("/result/earned")
                        .asLong())
                .isEqualTo(60_000);
        assertThat(office.drafts().list(null, Draft.Status.OPEN)).isEmpty();
    }

    @Test
    void aDeploymentsCommonRulesReachAnUploadedPlanAsADraft() {
        office.publish(upload(copy()));
        Revision deployed =
                Rules.edited(Rules.fourthPlan(), "common/vocabulary.yaml", "en: Net profit,", "en: Profit after tax,");

        restart(deployed);
        office.publish(office.drafts().awaiting(AUTHOR).get(0));
        restart(deployed);

        assertThat(office.current(NEW).file("common/vocabulary.yaml")).contains("Profit after tax");
        assertThat(office.drafts().awaiting(AUTHOR)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                NEW + "/own.drl",
                NEW + "/tables/own.drl",
                "common/cap.drl",
                "common/own.drl",
                NEW + "/../x.yaml",
                "other/plan.yaml"
            })
    void refusesDrlAndAnyFileThatAPlanOfTablesDoesNotHave(String path) {
        assertThat(refusal(() -> upload(copy().with(path, "rule \"x\" when then end")))
                        .code())
                .isEqualTo("invalid-archive");
    }

    @Test
    void aNameInASchemaCannotCarryDrl() {
        Draft draft = upload(Rules.edited(
                copy(), NEW + "/facts/allocation.json", "\"Result\"", "\"Result end rule x when then end declare Y\""));

        assertThat(office.reviews().of(draft).findings())
                .extracting(PlanFinding::code)
                .containsExactly("invalid-plan");
        assertThat(refusal(() -> office.publish(draft)).code()).isEqualTo("not-publishable");
    }

    @Test
    void aPlanWhoseFactsHaveNoDayIsNotPublishable() {
        Draft draft = upload(Rules.edited(copy(), NEW + "/facts/allocation.json", "asOf", "decidedOn"));

        assertThat(office.reviews().of(draft).findings())
                .extracting(PlanFinding::code)
                .contains("invalid-plan");
        assertThat(office.reviews().impact(draft, Duration.ZERO).complete()).isTrue();
    }

    @Test
    void refusesAnArchiveThatUnpacksPastTheLimit() {
        Revision huge = copy().with(NEW + "/scenarios/huge.yaml", " ".repeat(RulesArchive.MOST_UNPACKED_BYTES));

        assertThat(refusal(() -> upload(huge)).code()).isEqualTo("too-large");
    }

    @Test
    void aDamagedArchiveIsRefusedOrReadWhole() {
        Revision plan = copy();
        byte[] archive = RulesArchive.write(plan);
        Random random = new Random(2025);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            byte[] damaged = i % 4 == 0 ? Arrays.copyOf(archive, 1 + random.nextInt(archive.length)) : archive.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(RulesArchive.read(damaged, common(plan))).isEqualTo(plan);
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 199);
    }

    /** Each line of each file that a lawyer writes is left out in turn. */
    @Test
    void aPlanWithALineMissingIsRefusedOrReviewed() {
        Revision plan = copy();
        int blocked = 0;
        for (String path : List.of("plan.yaml", "clauses.yaml", "vocabulary.yaml", "scenarios/allocation.yaml")) {
            for (String line : plan.file(NEW + "/" + path)
                    .lines()
                    .filter(each -> !each.isBlank())
                    .toList()) {
                try {
                    blocked += office.reviews()
                                    .of(upload(Rules.edited(plan, NEW + "/" + path, line, "")))
                                    .publishable()
                            ? 0
                            : 1;
                } catch (Refusal refusal) {
                    blocked++;
                }
            }
        }
        assertThat(blocked).isGreaterThan(25);
    }

    private Draft upload(Revision plan) {
        return office.drafts().upload(RulesArchive.write(plan), "New plan", AUTHOR);
    }

    private static Map<String, String> common(Revision plan) {
        Map<String, String> files = new HashMap<>(plan.files());
        files.keySet().removeIf(path -> !path.startsWith("common/"));
        return files;
    }

    private static Revision copy() {
        Map<String, String> files = new HashMap<>();
        Rules.fourthPlan().files().forEach((path, content) -> files.put(path.replace(PLAN, NEW), content));
        return new Revision(NEW, files);
    }
}
