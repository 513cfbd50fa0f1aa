package allot.engine.recall;

import allot.base.Bilingual;
import allot.plan.Field;
import allot.plan.formula.Keyword;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds an allocation's yearly rows to those that other periods' allocations were entered with. A correction may also
 * keep what it had, since the other periods may have been restated in between.
 */
public final class CarriedRows {
    private static final Bilingual ADVICE = new Bilingual(
            "If the accounts were restated, say so and give the reason.",
            "Jeśli dane sprawozdania przekształcono, zaznacz to i podaj powód.");

    private final Recollection facts;
    private final Field list;
    private final String key;
    private final boolean restated;
    private final @Nullable StandingDecision corrected;

    /** The latest entry first. */
    private final List<StandingDecision> others = new ArrayList<>();

    private final List<StandingDecision> earlier;

    public CarriedRows(Occasion occasion, Recollection facts, String list, String key) {
        this.facts = facts;
        this.list = Objects.requireNonNull(facts.schema().fields().get(list), list);
        this.key = key;
        this.restated = occasion.restated();
        this.corrected = occasion.register().corrected();
        others.addAll(occasion.register().decisions(Keyword.ALLOCATION.en(), null, null));
        Collections.reverse(others);
        this.earlier = others.stream().filter(occasion::comesAfter).toList();
    }

    /** Holds the given rows to the register, and completes those of earlier periods. */
    public CarriedRows agree() {
        JsonNode rows = facts.sent().path(list.name());
        for (int i = 0; i < rows.size(); i++) {
            JsonNode given = rows.path(i);
            String at = "/" + list.name() + "/" + i;
            String year = given.path(key).asText();
            if (!restated) {
                having(others, year).ifPresent(source -> compare(at, given, source, year));
            }
            source(year).ifPresent(source -> complete(at, given, source, year));
        }
        return this;
    }

    /** Adds the rows of earlier periods that were left out. */
    public void addMissing() {
        JsonNode rows = facts.sent().path(list.name());
        Set<String> missing = new TreeSet<>();
        earlier.forEach(
                each -> missing.addAll(each.factsJson().path(list.name()).findValuesAsText(key)));
        missing.removeAll(rows.findValuesAsText(key));
        int next = rows.size();
        for (String year : missing) {
            StandingDecision source = source(year).orElseThrow();
            facts.know("/" + list.name() + "/" + next++, row(source, year).deepCopy(), source.getId(), false);
        }
    }

    private Optional<StandingDecision> source(String year) {
        return having(earlier, year)
                .map(latest ->
                        having(Stream.ofNullable(corrected).toList(), year).orElse(latest));
    }

    private void compare(String at, JsonNode given, StandingDecision source, String year) {
        for (Field member : list.element().fields().values()) {
            JsonNode value = given.path(member.name());
            JsonNode entered = SameFact.orDefault(member, row(source, year).path(member.name()));
            if (value.isMissingNode()
                    || SameFact.holds(member, value, entered)
                    || (corrected != null
                            && SameFact.holds(
                                    member, value, row(corrected, year).path(member.name())))) {
                continue;
            }
            if (!entered.isMissingNode() || excluded(member, row(source, year))) {
                facts.disagree(at + "/" + member.name(), entered, source.getId(), ADVICE);
            }
        }
    }

    private void complete(String at, JsonNode given, StandingDecision source, String year) {
        JsonNode entered = row(source, year);
        List<Field> wanted = list.element().fields().values().stream()
                .filter(member -> entered.has(member.name()) && !given.has(member.name()) && !excluded(member, given))
                .toList();
        for (Field member : wanted) {
            if (member.keyword("x-needs").stream()
                    .allMatch(name -> name.startsWith("/")
                            || given.has(name)
                            || wanted.stream().anyMatch(each -> each.name().equals(name)))) {
                facts.know(at + "/" + member.name(), entered.path(member.name()), source.getId(), false);
            }
        }
    }

    /** Whether the row has a member that cannot be given with this one. */
    private boolean excluded(Field member, JsonNode row) {
        return list.element().fields().values().stream()
                .filter(other -> row.has(other.name()))
                .anyMatch(other -> other.keyword("x-excludes").contains(member.name())
                        || member.keyword("x-excludes").contains(other.name()));
    }

    private Optional<StandingDecision> having(List<StandingDecision> decisions, String year) {
        return decisions.stream()
                .filter(each -> !row(each, year).isMissingNode())
                .findFirst();
    }

    private JsonNode row(StandingDecision decision, String year) {
        return decision.factsJson()
                .path(list.name())
                .valueStream()
                .filter(row -> row.path(key).asText().equals(year))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
