package allot.authoring.documents;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.DraftStore;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.decisions.Evaluator;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Decision;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.files.documents.PlanDocuments;
import allot.files.documents.Recipients;
import allot.files.report.Download;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.Scenario;
import allot.plan.formula.Keyword;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Puts a draft's templates in and takes them out, and fills them from its examples. */
@Singleton
public final class DraftDocuments {
    /** So that the plan's ZIP archive can still be uploaded. */
    private static final int MOST_BYTES_IN_ALL = 3 * 1024 * 1024;

    private static final int MOST_TEMPLATES = 40;
    private static final int LONGEST_TITLE = 100;

    private final Drafts drafts;
    private final DraftStore store;
    private final Edits edits;
    private final Evaluator evaluator;

    /** A scenario that gives a decision. */
    public record PreviewCase(Bilingual name, String path, Scenario.Suite suite, int index) {}

    /**
     * What is said of a template, as typed. A part that is left out stays as it was, except that a company's first file
     * does not take its recipients from a paper that came with the plan.
     */
    public record Heading(
            @Nullable String title,
            @Nullable String kind,
            @Nullable String recipients) {}

    DraftDocuments(Drafts drafts, DraftStore store, Edits edits, Evaluator evaluator) {
        this.drafts = drafts;
        this.store = store;
        this.edits = edits;
        this.evaluator = evaluator;
    }

    /** Adds a template, or replaces the one of that name. */
    public Draft put(String id, String name, Heading heading, byte[] docx, Caller caller) {
        if (!name.matches(DocumentTemplate.NAME)) {
            throw DraftFaults.at(
                    "/name",
                    "A document's name has up to 60 small letters, digits and hyphens, such as board-resolution.",
                    "Nazwa dokumentu ma do 60 małych liter, cyfr i łączników, np. uchwala-rady.");
        }
        return edits.edit(id, caller, (draft, book) -> {
            Revision revision = book.plan().revision();
            Optional<DocumentTemplate> old =
                    Optional.ofNullable(DocumentTemplate.in(revision).get(name));
            DocumentTemplate template = DocumentTemplate.of(
                    name,
                    Optional.ofNullable(heading.title())
                            .map(DraftDocuments::title)
                            .or(() -> old.map(DocumentTemplate::title))
                            .orElseGet(() -> title(StringUtils.capitalize(name.replace('-', ' ')))),
                    Optional.ofNullable(heading.kind())
                            .or(() -> old.map(DocumentTemplate::kind))
                            .orElse(Keyword.ALLOCATION.en()),
                    Optional.ofNullable(heading.recipients())
                            .map(DraftDocuments::recipients)
                            .or(() -> old.filter(was -> !was.isPlain()).map(DocumentTemplate::recipients))
                            .orElse(Recipients.EVERYONE),
                    docx);
            template.check(book);
            return withRoom(revision.with(DocumentTemplate.path(revision.plan(), name), template.file()));
        });
    }

    public Draft remove(String id, String name, Caller caller) {
        return edits.edit(id, caller, (draft, book) -> {
            Map<String, String> files = new HashMap<>(book.plan().revision().files());
            if (files.remove(DocumentTemplate.path(draft.plan(), name)) == null) {
                throw notOwn(name);
            }
            return new Revision(draft.plan(), files);
        });
    }

    public DocumentTemplate template(String id, String name) {
        return PlanDocuments.named(drafts.book(drafts.get(id)).plan(), name);
    }

    /** As it is in the revision that the draft would replace. */
    public DocumentTemplate before(String id, String name) {
        return Optional.ofNullable(store.base(drafts.get(id)))
                .map(base -> DocumentTemplate.in(base).get(name))
                .orElseThrow(() -> notOwn(name));
    }

    public static List<PreviewCase> cases(Plan plan, String kind) {
        List<PreviewCase> cases = new ArrayList<>();
        plan.scenarios().forEach((path, suite) -> {
            for (int i = 0; suite.kind().equals(kind) && i < suite.scenarios().size(); i++) {
                if (suite.scenarios().get(i).result() != null) {
                    cases.add(new PreviewCase(suite.scenarios().get(i).name(), path, suite, i));
                }
            }
        });
        return cases;
    }

    /** {@code example} is a place among the kind's {@link #cases}, from 0. Without one, the kind's own example serves. */
    public Download preview(String id, String name, @Nullable String example, Language language) {
        Rulebook book = drafts.book(drafts.get(id));
        DocumentTemplate template = PlanDocuments.named(book.plan().whole(), name);
        JsonNode facts = book.plan().kind(template.kind()).example();
        Attempt attempt = example == null && !facts.isEmpty() ? evaluator.attempt(book, template.kind(), facts) : null;
        // Where the plan has no example, these facts are made up, and its own checks may refuse them.
        if (attempt == null || attempt.decided().isEmpty()) {
            List<PreviewCase> cases = cases(book.plan(), template.kind());
            if (cases.isEmpty()) {
                throw DraftFaults.at(
                        "/example",
                        "A preview is filled from an example, and this kind of decision has none. Add one under Examples.",
                        "Podgląd wypełnia się przykładem, a ten rodzaj decyzji go nie ma. Dodaj go w zakładce Przykłady.");
            }
            int place = example == null ? 0 : NumberUtils.toInt(example, -1);
            if (place < 0 || place >= cases.size()) {
                throw DraftFaults.at(
                        "/example",
                        "There is no such example. This kind of decision has %s, counted from 0.",
                        "Nie ma takiego przykładu. Ten rodzaj decyzji ma ich %s, liczonych od 0.",
                        cases.size());
            }
            PreviewCase chosen = cases.get(place);
            ScenarioRun run = evaluator.scenario(book, chosen.path(), chosen.suite(), chosen.index());
            facts = run.facts();
            attempt = run.attempt();
        }
        Paperwork.Source source = new Paperwork.Source(
                book, named(facts), new Decision(attempt.decisionOrRefusal()), null, StringUtils::capitalize);
        return new Paperwork(template, book, source, language).sample();
    }

    /** An example's people often have only ids, and a name that is missing would look like a fault of the template. */
    private static JsonNode named(JsonNode facts) {
        JsonNode copy = facts.deepCopy();
        for (JsonNode person : copy.path(People.LIST)) {
            if (person instanceof ObjectNode unnamed && !person.hasNonNull("name")) {
                unnamed.put("name", StringUtils.capitalize(person.path("id").asText()));
            }
        }
        return copy;
    }

    private static Bilingual title(String typed) {
        String line = DraftFaults.line("/title", Words.line(typed), LONGEST_TITLE);
        return new Bilingual(line, line);
    }

    private static Recipients recipients(String typed) {
        return Recipients.withKey(typed)
                .orElseThrow(() -> DraftFaults.at(
                        "/recipients",
                        "The recipients are everyone, awarded or not-awarded.",
                        "Odbiorcy to everyone, awarded albo not-awarded."));
    }

    private static Revision withRoom(Revision revision) {
        Collection<DocumentTemplate> all = DocumentTemplate.in(revision).values();
        if (all.size() > MOST_TEMPLATES
                || all.stream().mapToLong(DocumentTemplate::bytes).sum() > MOST_BYTES_IN_ALL) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "A plan has at most %s templates, of %s bytes in all. Make their pictures smaller, or remove one.",
                            "Plan ma najwyżej %s wzorów, łącznie do %s bajtów. Zmniejsz w nich obrazy albo usuń któryś wzór.",
                            MOST_TEMPLATES,
                            MOST_BYTES_IN_ALL));
        }
        return revision;
    }

    private static Refusal notOwn(String name) {
        return new Refusal(
                Refusal.Reason.UNKNOWN,
                "unknown-document",
                Bilingual.of(
                        "The plan has no template of its own called \"%s\".",
                        "Plan nie ma własnego wzoru o nazwie „%s”.", Spelling.shortened(name)));
    }
}
