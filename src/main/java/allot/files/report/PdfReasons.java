package allot.files.report;

import allot.base.Json;
import allot.base.notation.ClauseNumbers;
import allot.engine.decision.Award;
import com.lowagie.text.Phrase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The reasons for the awards, a row for each person.
 *
 * @param compact whether what holds for all of a person's pools is told once, and each step cites its clause here
 */
record PdfReasons(ReportData dossier, PdfLayout pages, PdfTables tables, boolean compact) {

    void write() {
        pages.table(
                List.of(new PdfLayout.Column("", 25, false), new PdfLayout.Column("", 75, false)),
                dossier.result().awards().stream()
                        .filter(award -> !award.reason().isEmpty())
                        .collect(Collectors.groupingBy(Award::participant, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(awards -> List.of(whose(awards), reasons(awards))));
    }

    private Phrase whose(List<Award> awards) {
        Phrase whose = tables.person(awards.get(0).participant(), PdfTextStyle.BODY);
        for (Award award : awards) {
            whose.add(PdfTextStyle.QUIET.of(
                    "\n" + pool(award) + ": " + dossier.wording().counted(Award.UNITS, Json.value(award.units()))));
        }
        return whose;
    }

    private Phrase reasons(List<Award> awards) {
        List<Integer> shared = new ArrayList<>(awards.get(0).reasonSteps());
        awards.forEach(award -> shared.retainAll(award.reasonSteps()));
        if (!compact && awards.stream().anyMatch(award -> !award.reasonSteps().equals(shared))) {
            shared.clear();
        }
        Phrase reasons = PdfLayout.phrase(PdfTextStyle.SMALL.of(told(shared)));
        for (Award award : awards) {
            List<Integer> own = award.reasonSteps().stream()
                    .filter(step -> !shared.contains(step))
                    .toList();
            if (!own.isEmpty()) {
                reasons.add(PdfTextStyle.COLUMN.of((reasons.getContent().isEmpty() ? "" : "\n") + pool(award) + ": "));
                reasons.add(PdfTextStyle.SMALL.of(told(own)));
            }
        }
        return reasons;
    }

    private String told(List<Integer> steps) {
        return steps.stream()
                .map(dossier.reasons()::step)
                .map(step -> compact && !step.clause().isEmpty()
                        ? step.message() + " [§\u00a0" + ClauseNumbers.bare(step.clause()) + "]"
                        : step.message())
                .collect(Collectors.joining(" "));
    }

    private String pool(Award award) {
        return dossier.wording().value(Award.POOL, Json.value(award.pool()));
    }
}
