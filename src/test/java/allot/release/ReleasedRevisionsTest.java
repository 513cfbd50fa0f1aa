package allot.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.base.Json;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.analysis.Case;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.whynot.Forfeiture;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.plan.Revision;
import allot.testing.Cohorts;
import allot.testing.Papers;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A released revision decides every one of its scenarios to the same bytes as it did in its release. */
class ReleasedRevisionsTest {
    @ParameterizedTest
    @MethodSource("allot.release.Release#all")
    void everyScenarioIsDecidedAsItWas(Release release) throws IOException {
        assertThat(revisions(release).stream()
                        .flatMap(revision -> Release.scenarioHashes(Rules.ENGINE.load(revision)).stream()))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(release.lines(Release.SCENARIOS));
    }

    @ParameterizedTest
    @MethodSource("allot.release.Release#all")
    void itStillPassesTheChecks(Release release) throws IOException {
        assertThat(revisions(release))
                .isNotEmpty()
                .allSatisfy(revision -> assertThat(
                                PlanCheck.of(Rules.ENGINE.load(revision)).findings())
                        .noneMatch(PlanFinding::blocks));
    }

    @ParameterizedTest
    @MethodSource("allot.release.Release#all")
    void whyNotReadsItsRules(Release release) throws IOException {
        Revision artifex = revisions(release).stream()
                .filter(revision -> revision.plan().equals(Cohorts.ARTIFEX))
                .findFirst()
                .orElseThrow();
        Case decided = Case.of(Rules.ENGINE.load(artifex), """
                {"period": "2021-2022", "asOf": "2023-07-25",
                 "results": [{"year": 2021, "netProfit": 12000000}, {"year": 2022, "netProfit": 12000000}],
                 "participants": [{"id": "a", "role": "staff", "agreementOn": "2021-05-20", "points": 1}]}
                """);
        assertThat(decided.forfeitures("a"))
                .filteredOn(spared -> !spared.failed().isEmpty())
                .extracting(Forfeiture::rule, spared -> spared.failed().get(0).column())
                .contains(tuple("entitlement/supervisor", "role"), tuple("entitlement/waived", "waivedOn"));
    }

    @ParameterizedTest
    @MethodSource("allot.release.Release#all")
    void todaysPapersAreFilledFromItsDecisions(Release release) throws IOException {
        List<String> papers = new ArrayList<>();
        for (Revision revision : revisions(release)) {
            for (Rulebook today : Rules.all()) {
                if (today.plan().id().equals(revision.plan())) {
                    Rulebook then = Rules.ENGINE.load(revision);
                    JsonNode facts = then.plan().kind("allocation").example();
                    Paperwork.Source source = Papers.allocation(then, facts);
                    DocumentTemplate.in(today.plan().revision()).values().stream()
                            .filter(template -> template.kind().equals("allocation"))
                            .forEach(template ->
                                    papers.add(Papers.text(new Paperwork(template, today, source, Language.EN)
                                            .sample()
                                            .bytes())));
                }
            }
        }

        assertThat(papers)
                .isNotEmpty()
                .allSatisfy(paper -> assertThat(paper).contains(" zł").doesNotContain("[not given"));
    }

    /** Those whose scenarios are frozen. */
    private static List<Revision> revisions(Release release) throws IOException {
        List<String> frozen = release.lines(Release.SCENARIOS);
        List<Revision> revisions = new ArrayList<>();
        for (String line : release.lines(Release.EXPORT)) {
            JsonNode entry = Json.read(line);
            String id = entry.at("/header/details/revision").asText();
            if (entry.path("content").has("files")
                    && frozen.stream().anyMatch(scenario -> scenario.contains(" " + id.substring(0, 12) + " "))) {
                Map<String, String> files = new HashMap<>();
                entry.at("/content/files").forEachEntry((path, text) -> files.put(path, text.asText()));
                Revision revision =
                        new Revision(entry.at("/header/details/plan").asText(), files);
                assertThat(revision.id()).isEqualTo(id);
                revisions.add(revision);
            }
        }
        return revisions;
    }
}
