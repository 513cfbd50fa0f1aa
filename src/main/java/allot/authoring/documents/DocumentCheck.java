package allot.authoring.documents;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.engine.check.PlanFinding;
import allot.files.documents.DocumentTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Checks every template again at review: it may have come in an archive, or name a step that has since been removed. */
public final class DocumentCheck {
    private static final String UNKNOWN_PLACEHOLDER = "unknown-placeholder";

    private DocumentCheck() {}

    public static List<PlanFinding> of(Rulebook book) {
        List<PlanFinding> findings = new ArrayList<>();
        for (DocumentTemplate template :
                DocumentTemplate.in(book.plan().revision()).values()) {
            try {
                template.check(book);
            } catch (Refusal refusal) {
                findings.addAll(
                        template.isPlain() && refusal.code().equals(UNKNOWN_PLACEHOLDER)
                                ? List.of(outdated(template, refusal))
                                : blocking(template, refusal));
            }
        }
        return findings;
    }

    private static List<PlanFinding> blocking(DocumentTemplate template, Refusal refusal) {
        return PlanFinding.of(refusal).stream()
                .map(fault -> new PlanFinding(
                        fault.code(), (template.title().en() + " " + fault.where()).strip(), fault.message(), true))
                .toList();
    }

    /** A paper that came with a pattern must not stop a lawyer from making the plan the company's own. */
    private static PlanFinding outdated(DocumentTemplate template, Refusal refusal) {
        return new PlanFinding(
                UNKNOWN_PLACEHOLDER,
                template.name(),
                Bilingual.of(
                        "The paper \"%s\" names what the plan no longer has, and will say that it is not given: %s. Replace or remove it under Documents.",
                        "Dokument „%s” wymienia wartości, których plan już nie ma, i oznaczy ich brak: %s. Zastąp go albo usuń na karcie Dokumenty.",
                        template.title(),
                        Spelling.shortened(refusal.faults().stream()
                                .map(Refusal.Fault::pointer)
                                .collect(Collectors.joining(", ")))),
                false);
    }
}
