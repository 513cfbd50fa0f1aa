package allot.authoring.clauses;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.edit.Edits;
import allot.authoring.edit.YamlEdits;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.files.regulation.ClauseSplitter;
import allot.files.regulation.Passage;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Changes many clauses of a draft at once, or none. */
@Singleton
public final class ClauseEdits {
    private static final int LONGEST_ID = 40;
    private static final int LONGEST_NOTE = 500;
    private static final int LONGEST_WORDING = 20_000;

    private final Edits edits;

    public ClauseEdits(Edits edits) {
        this.edits = edits;
    }

    /**
     * Saves the passages that are not left out, each as the wording of the clause with its id. A summary that somebody wrote
     * stays, unless {@code newSummaries}. A fault's pointer is the passage's place, from 0.
     */
    public Draft enter(String id, List<Passage> passages, boolean newSummaries, Caller caller) {
        requireSound(passages);
        return edits.edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            ArrayNode entries = entries(plan);
            int next = 0;
            for (Passage passage :
                    passages.stream().filter(each -> !each.leftOut()).toList()) {
                String number = stored(plan, passage.id());
                Clause before = plan.clauses().get(number);
                int place = placeOf(entries, number);
                if (place < 0 && before != null) {
                    throw ofStatute(passage.id());
                }
                if (place < 0) {
                    place = firstAfter(entries, passage.id(), next);
                    entries.insertObject(place)
                            .put("id", passage.id())
                            .putArray("kinds")
                            .add("compute");
                }
                ObjectNode entry = (ObjectNode) entries.get(place);
                if (before == null || newSummaries || hasNoSummary(before)) {
                    entry.put("en", Passage.opening(passage.text())).put("pl", Passage.opening(passage.text()));
                }
                entry.put(
                        "wording",
                        passage.text()
                                .lines()
                                .map(Words::line)
                                .collect(Collectors.joining("\n"))
                                .strip());
                next = place + 1;
            }
            ClauseSplitter.limit(entries.size(), ClauseSplitter.MOST_CLAUSES, new Bilingual("clauses", "postanowień"));
            return written(plan.revision(), entries);
        });
    }

    /** Says why nothing cites these clauses. An empty note takes that back. */
    public Draft note(String id, Collection<String> clauses, String typed, Caller caller) {
        String note = Words.line(DraftFaults.limited("/note", typed, LONGEST_NOTE));
        return edits.edit(id, caller, (draft, book) -> {
            ArrayNode entries = entries(book.plan());
            for (String clause : clauses) {
                ObjectNode entry = (ObjectNode) entries.get(existing(book.plan(), entries, clause));
                entry.set("note", Json.tree(new Bilingual(note, note)));
                if (note.isEmpty()) {
                    entry.remove("note");
                }
            }
            return written(book.plan().revision(), entries);
        });
    }

    /** Refuses where anything cites one. One that is gone already is no fault. */
    public Draft remove(String id, Collection<String> clauses, Caller caller) {
        return edits.edit(id, caller, (draft, book) -> {
            Plan plan = requireOwn(book.plan());
            Citations citations = Citations.in(plan);
            List<String> cited = clauses.stream()
                    .filter(clause -> !citations.of(clause).isEmpty())
                    .toList();
            if (!cited.isEmpty()) {
                throw DraftFaults.at(
                        "/clauses",
                        "The plan cites %s. Cite another clause there first, or give this one the other's number.",
                        "Plan powołuje %s. Najpierw powołaj tam inne postanowienie albo nadaj temu numer tamtego.",
                        String.join(", ", cited));
            }
            ArrayNode entries = entries(plan);
            entries.removeIf(entry -> clauses.contains(entry.path("id").asText()));
            String first = plan.manifest().texts().get(0).clause();
            Revision kept = clauses.contains(first)
                    ? Renumbering.of(plan, first, entries.path(0).path("id").asText())
                    : plan.revision();
            return written(kept, entries);
        });
    }

    /** Whatever cites the clause follows it. Where the number is another clause's, that one stays and this one goes. */
    public Draft renumber(String id, String clause, String typed, Caller caller) {
        idFault(idOf(typed)).ifPresent(fault -> {
            throw DraftFaults.at("/number", "%s", "%s", fault);
        });
        return edits.edit(id, caller, (draft, book) -> {
            Plan plan = requireOwn(book.plan());
            String number = stored(plan, idOf(typed));
            if (number.equals(clause)) {
                return plan.revision();
            }
            ArrayNode entries = entries(plan);
            ObjectNode entry = (ObjectNode) entries.remove(existing(plan, entries, clause));
            if (placeOf(entries, number) < 0) {
                entries.insert(firstAfter(entries, number, 0), entry.put("id", number));
            }
            return written(Renumbering.of(plan, clause, number), entries);
        });
    }

    /** Every page puts the section sign before an id, so it is not kept. */
    public static String idOf(String typed) {
        return Words.line(typed).replaceFirst("^§\\s*", "").replaceFirst("\\.$", "");
    }

    /** Whether its summary is only its opening words. */
    public static boolean hasNoSummary(Clause clause) {
        String opening = Passage.opening(Objects.requireNonNullElse(clause.wording(), ""));
        return clause.summary().equals(new Bilingual(opening, opening));
    }

    /** The plan may have the clause 10a as "§ 10a". */
    public static String stored(Plan plan, String id) {
        return Stream.of(id, "§ " + id, "§" + id)
                .filter(plan.clauses()::containsKey)
                .findFirst()
                .orElse(id);
    }

    private static void requireSound(List<Passage> passages) {
        List<Fault> faults = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < passages.size(); i++) {
            Passage passage = passages.get(i);
            String pointer = "/" + i;
            if (!passage.leftOut()) {
                fault(passage, ids.add(passage.id())).ifPresent(message -> faults.add(new Fault(pointer, message)));
            }
        }
        if (ids.isEmpty()) {
            faults.add(new Fault("", new Bilingual("Every clause is left out.", "Pominięto wszystkie postanowienia.")));
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid("invalid-edit", faults);
        }
    }

    private static Optional<Bilingual> fault(Passage passage, boolean firstOfItsId) {
        if (!firstOfItsId && !passage.id().isEmpty()) {
            return Optional.of(Bilingual.of(
                    "Two clauses have the number %s.",
                    "Dwa postanowienia mają numer %s.", Spelling.shortened(passage.id())));
        }
        if (Words.line(passage.text()).isEmpty() || passage.text().length() > LONGEST_WORDING) {
            return Optional.of(Bilingual.of(
                    "Clause %s needs a text, of at most %s characters. Split it, or leave it out.",
                    "Postanowienie %s wymaga treści, najwyżej %s znaków. Podziel je albo pomiń.",
                    Spelling.shortened(passage.id()),
                    Bilingual.in(language -> language.number(LONGEST_WORDING))));
        }
        return idFault(passage.id());
    }

    private static Optional<Bilingual> idFault(String id) {
        return id.isEmpty() || id.length() > LONGEST_ID || !Spelling.isPrintable(id)
                ? Optional.of(Bilingual.of(
                        "Each clause needs a number, of at most %s characters.",
                        "Każde postanowienie wymaga numeru, do %s znaków.", LONGEST_ID))
                : Optional.empty();
    }

    /** DRL cites clauses too, and no draft changes DRL. */
    private static Plan requireOwn(Plan plan) {
        if (plan.own() == null) {
            throw DraftFaults.at(
                    "/clauses",
                    "The deployed rules of this plan cite its clauses, so none can be removed or renumbered.",
                    "Wdrożone reguły tego planu powołują jego postanowienia, więc nie można ich usuwać ani zmieniać ich numerów.");
        }
        return plan;
    }

    private static int existing(Plan plan, ArrayNode entries, String clause) {
        int place = placeOf(entries, clause);
        if (place >= 0) {
            return place;
        }
        throw plan.clauses().containsKey(clause)
                ? ofStatute(clause)
                : DraftFaults.at(
                        "/clauses",
                        "The draft no longer has the clause %s.",
                        "W projekcie nie ma już postanowienia %s.",
                        Spelling.shortened(clause));
    }

    private static Refusal ofStatute(String clause) {
        return DraftFaults.at("/clauses", "%s is a provision of a statute.", "%s to przepis ustawy.", clause);
    }

    private static int placeOf(ArrayNode entries, String id) {
        return entries.findValuesAsText("id").indexOf(id);
    }

    /** The place of the first numbered clause that comes after this one in a regulation. */
    private static int firstAfter(ArrayNode entries, String id, int from) {
        List<String> ids = entries.findValuesAsText("id");
        return IntStream.range(from, ids.size())
                .filter(i -> ids.get(i).matches("\\d.*") && padded(ids.get(i)).compareTo(padded(id)) > 0)
                .findFirst()
                .orElse(ids.size());
    }

    private static String padded(String id) {
        return Pattern.compile("\\d+").matcher(id).replaceAll(digits -> StringUtils.leftPad(digits.group(), 4, '0'));
    }

    private static ArrayNode entries(Plan plan) {
        return (ArrayNode) PlanFiles.tree(plan.revision(), plan.id() + "/clauses.yaml");
    }

    private static Revision written(Revision revision, ArrayNode entries) {
        String path = revision.plan() + "/clauses.yaml";
        return entries.equals(PlanFiles.tree(revision, path))
                ? revision
                : revision.with(path, YamlEdits.of(revision, path, entries));
    }
}
