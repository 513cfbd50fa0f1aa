package allot.web.decisions;

import allot.engine.analysis.People;
import allot.files.sheet.Words;
import allot.log.Decisions;
import allot.log.Page;
import allot.log.Query;
import allot.log.Recorded;
import allot.log.Revisions;
import allot.log.Search;
import allot.log.Summary;
import allot.web.Pages;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a search of the log into rows. The log finds decisions; what concerns one person is picked out here. */
@Singleton
class Finder {

    /** Names are kept beside the log and out of its index, so they are looked for in this many decisions. */
    static final int DECISIONS_READ_FOR_NAMES = 100;

    private static final int DECISIONS_LISTED_FOR_NAMES = 500;
    private static final int MOST_NAMESAKES = 20;
    private static final String PARTICIPANT = "participant";

    private final Search search;
    private final Decisions decisions;
    private final Revisions revisions;
    private final Pages pages;

    /** A page of rows, and where the next starts; that is empty on the last. */
    record Found(List<Row> rows, String next) {}

    Finder(Search search, Decisions decisions, Revisions revisions, Pages pages) {
        this.search = search;
        this.decisions = decisions;
        this.revisions = revisions;
        this.pages = pages;
    }

    Found find(Map<String, String> asked, int limit) {
        Page page = page(asked, limit);
        String participant = asked.getOrDefault(PARTICIPANT, "");
        List<Row> rows = new ArrayList<>();
        for (Summary summary : page.items()) {
            if (participant.isEmpty()) {
                rows.add(row(summary));
            } else {
                personal(summary, open(summary), participant, asked).ifPresent(rows::add);
            }
        }
        return new Found(rows, Objects.requireNonNullElse(page.next(), ""));
    }

    boolean knowsId(String participant) {
        return !page(Map.of(PARTICIPANT, participant), 1).items().isEmpty();
    }

    /** For each person whose name holds all the words that were typed, their latest decision that fits the search. */
    List<Row> namesakes(Map<String, String> asked) {
        List<String> words = Stream.of(
                        Words.plain(asked.getOrDefault(PARTICIPANT, "")).split("\\s+"))
                .toList();
        Map<String, String> others = new HashMap<>(asked);
        others.remove(PARTICIPANT);
        Map<List<String>, Row> people = new LinkedHashMap<>();
        Iterator<Summary> latest = page(others, DECISIONS_LISTED_FOR_NAMES).items().stream()
                .filter(summary -> summary.participants() > 0)
                .limit(DECISIONS_READ_FOR_NAMES)
                .iterator();
        while (latest.hasNext() && people.size() < MOST_NAMESAKES) {
            Summary summary = latest.next();
            Recorded recorded = open(summary);
            for (JsonNode person : recorded.decided().facts().path(People.LIST)) {
                String id = person.path("id").asText();
                String name = Words.plain(person.path("name").asText());
                List<String> key = List.of(summary.plan(), id, name);
                if (!people.containsKey(key)
                        && people.size() < MOST_NAMESAKES
                        && words.stream().allMatch(name::contains)) {
                    personal(summary, recorded, id, asked).ifPresent(row -> people.put(key, row));
                }
            }
        }
        return List.copyOf(people.values());
    }

    private Page page(Map<String, String> asked, int limit) {
        Map<String, String> parameters = new HashMap<>(asked);
        parameters.put("limit", String.valueOf(limit));
        return search.find(Query.of(parameters), pages.caller().scope());
    }

    private Recorded open(Summary summary) {
        return decisions.get(summary.id(), pages.caller().scope());
    }

    private Row row(Summary summary) {
        return Row.of(summary, revisions, pages.language());
    }

    /** Empty where the outcome, clause or rule that was asked for is only somebody else's. */
    private Optional<Row> personal(Summary summary, Recorded recorded, String participant, Map<String, String> asked) {
        Case decided = Case.of(recorded, pages.language(), new Origin.Logged(summary, false, false, null, null));
        List<AwardView> awards = AwardView.all(decided).stream()
                .filter(award -> award.participant().equals(participant))
                .toList();
        List<JsonNode> steps = decided.decision()
                .path("trace")
                .valueStream()
                .filter(step -> step.path(PARTICIPANT).asText(participant).equals(participant))
                .toList();
        boolean fits = holds(asked, "outcome", awards.stream().map(AwardView::state))
                && holds(
                        asked,
                        "clause",
                        steps.stream().map(step -> step.path("clause").asText()))
                && holds(
                        asked,
                        "rule",
                        steps.stream()
                                .flatMap(step -> Stream.of(step.path("rule"), step.path("via")))
                                .map(JsonNode::asText));
        return fits ? Optional.of(row(summary).with(awards)) : Optional.empty();
    }

    private static boolean holds(Map<String, String> asked, String field, Stream<String> values) {
        String wanted = asked.getOrDefault(field, "");
        return wanted.isEmpty() || values.anyMatch(wanted::equals);
    }
}
