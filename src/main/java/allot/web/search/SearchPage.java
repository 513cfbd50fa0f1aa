package allot.web.search;

import allot.base.Bilingual;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Pages;
import allot.web.RuleWords;
import allot.web.form.Control;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The search is all in the address, so that it can be shared. */
@Path(Links.SEARCH)
@Authenticated
public class SearchPage {

    private static final int PAGE = 25;
    private static final List<String> FIELDS =
            List.of("participant", "plan", "kind", "period", "outcome", "clause", "rule", "reference", "caller");

    private final Plans plans;
    private final SearchRows finder;
    private final Pages pages;

    /** A field of the search; one with options is a list to choose from. */
    record Filter(String name, Bilingual label, String value, List<Control.Option> options) {}

    /**
     * The search and what it found.
     *
     * @param older the address of the next page, or empty
     */
    record SearchView(List<Filter> filters, boolean filtered, List<DecisionRow> rows, String older) {}

    SearchPage(Plans plans, SearchRows finder, Pages pages) {
        this.plans = plans;
        this.finder = finder;
        this.pages = pages;
    }

    @GET
    public Response search() {
        Map<String, String> asked = new LinkedHashMap<>();
        String address = Links.SEARCH;
        for (String field : FIELDS) {
            asked.put(field, pages.parameter(field));
            address = Links.with(address, field, pages.parameter(field));
        }
        asked.put("after", pages.parameter("after"));
        SearchRows.Found found = finder.find(asked, PAGE);

        return pages.show(
                "search",
                new SearchView(
                        filters(),
                        !address.equals(Links.SEARCH),
                        found.rows(),
                        found.next().isEmpty() ? "" : Links.with(address, "after", found.next())));
    }

    private List<Filter> filters() {
        Map<String, Bilingual> titles = new LinkedHashMap<>();
        Map<String, Bilingual> kinds = new LinkedHashMap<>();
        Map<String, Bilingual> periods = new TreeMap<>();
        Map<String, Bilingual> rules = new LinkedHashMap<>();
        Map<String, Bilingual> outcomes = new LinkedHashMap<>();
        String chosen = pages.parameter("plan");
        for (Rulebook book : plans.all()) {
            Plan plan = book.plan();
            titles.put(plan.id(), plan.manifest().title());
            plan.kinds()
                    .keySet()
                    .forEach(kind -> kinds.putIfAbsent(kind, plan.vocabulary().choice(kind)));
            plan.manifest().texts().stream()
                    .flatMap(text -> text.periods().stream())
                    .forEach(period -> periods.put(period, same(period.replace('-', '–'))));
            Stream.of("granted", "pro-rata", "denied", "suspended")
                    .forEach(outcome ->
                            outcomes.putIfAbsent(outcome, plan.vocabulary().choice(outcome)));
            if (plan.id().equals(chosen)) {
                RuleWords.all(book, pages.language()).forEach(rule -> rules.put(rule.id(), same(rule.brief())));
            }
        }
        outcomes.put("allowed", new Bilingual("allowed", "dozwolone"));
        outcomes.put("not-allowed", new Bilingual("not allowed", "niedozwolone"));
        List<Filter> filters = new ArrayList<>(List.of(
                filter(
                        "participant",
                        new Bilingual("Person (name or id)", "Osoba (nazwisko lub identyfikator)"),
                        Map.of()),
                filter("plan", new Bilingual("Plan", "Program"), titles),
                filter("kind", new Bilingual("Kind of decision", "Rodzaj decyzji"), kinds),
                filter("period", new Bilingual("Period", "Okres"), periods),
                filter("outcome", new Bilingual("Outcome", "Rozstrzygnięcie"), outcomes),
                filter("clause", new Bilingual("Clause", "Postanowienie"), Map.of()),
                filter("reference", new Bilingual("Reference", "Sygnatura"), Map.of()),
                filter("caller", new Bilingual("Recorded by", "Kto zapisał"), Map.of())));
        // Rules can be listed only for one plan.
        if (!rules.isEmpty() || !pages.parameter("rule").isEmpty()) {
            filters.add(filter("rule", new Bilingual("Rule", "Reguła"), rules));
        }
        return filters;
    }

    /** A value in the address that is no longer on offer is still shown, since it still narrows the search. */
    private Filter filter(String name, Bilingual label, Map<String, Bilingual> offered) {
        String value = pages.parameter(name);
        Map<String, Bilingual> options = new LinkedHashMap<>(offered);
        if (!options.isEmpty() && !value.isEmpty()) {
            options.putIfAbsent(value, same(value));
        }
        return new Filter(
                name,
                label,
                value,
                options.entrySet().stream()
                        .map(option -> new Control.Option(
                                option.getKey(),
                                option.getValue().in(pages.language()),
                                option.getKey().equals(value)))
                        .toList());
    }

    private static Bilingual same(String words) {
        return new Bilingual(words, words);
    }
}
