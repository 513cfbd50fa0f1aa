package allot.authoring.documents;

import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.check.PlanFinding;
import allot.files.documents.DocumentTemplate;
import java.util.ArrayList;
import java.util.List;

/** Checks every template again at review: it may have come in an archive, or name a step that has since been renamed. */
public final class DocumentCheck {
    private DocumentCheck() {}

    public static List<PlanFinding> of(Rulebook book) {
        List<PlanFinding> findings = new ArrayList<>();
        for (DocumentTemplate template :
                DocumentTemplate.in(book.plan().revision()).values()) {
            try {
                template.check(book);
            } catch (Refusal refusal) {
                PlanFinding.of(refusal)
                        .forEach(fault -> findings.add(new PlanFinding(
                                fault.code(),
                                (template.title() + " " + fault.where()).strip(),
                                fault.message(),
                                true)));
            }
        }
        return findings;
    }
}
