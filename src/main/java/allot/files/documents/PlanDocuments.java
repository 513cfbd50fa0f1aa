package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.analysis.People;
import allot.plan.Kind;
import allot.plan.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The templates that a plan offers: its own, and the standard ones that it has not replaced. */
public final class PlanDocuments {
    /** Every plan with an allocation has papers of these names. */
    public static final List<String> STANDARD_NAMES = List.of("named-list", "offer");

    private static final List<DocumentTemplate> STANDARD = STANDARD_NAMES.stream()
            .map(name -> packaged("/documents/" + name + DocumentTemplate.ENDING))
            .toList();

    private PlanDocuments() {}

    public record Offered(String name, String title, String kind, Recipients recipients, boolean standard) {}

    public static List<Offered> offered(Plan plan, Language language) {
        Map<String, DocumentTemplate> own = DocumentTemplate.in(plan.revision());
        return all(plan).values().stream()
                .map(each -> new Offered(
                        each.name(),
                        each.title().in(language),
                        each.kind(),
                        each.recipients(),
                        !own.containsKey(each.name())))
                .toList();
    }

    public static DocumentTemplate named(Plan plan, String name) {
        Map<String, DocumentTemplate> all = all(plan);
        return Optional.ofNullable(all.get(name))
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN,
                        "unknown-document",
                        Bilingual.of(
                                "%s has no document \"%s\". It has: %s.",
                                "Plan %s nie ma dokumentu „%s”. Dostępne: %s.",
                                plan.id(),
                                Spelling.shortened(name),
                                String.join(", ", all.keySet()))));
    }

    private static Map<String, DocumentTemplate> all(Plan plan) {
        Map<String, DocumentTemplate> all = DocumentTemplate.in(plan.revision());
        for (DocumentTemplate standard : STANDARD) {
            Kind kind = plan.kinds().get(standard.kind());
            if (kind != null && kind.facts().fields().containsKey(People.LIST)) {
                all.putIfAbsent(standard.name(), standard);
            }
        }
        return all;
    }

    private static DocumentTemplate packaged(String path) {
        try (InputStream in = Objects.requireNonNull(PlanDocuments.class.getResourceAsStream(path), path)) {
            return DocumentTemplate.read(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
