package allot.web.search;

import allot.base.Language;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.decision.AwardOutcome;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Pages;
import allot.web.RuleWords;
import allot.web.form.Control;
import allot.web.messages.CommonMessages;
import allot.web.messages.Messages;
import allot.web.messages.SiteMessages;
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
    record Filter(String name, String label, String value, List<Control.Option> options) {}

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
                SearchTemplates::search,
                new SearchView(
                        filters(),
                        !address.equals(Links.SEARCH),
                        found.rows(),
                        found.next().isEmpty() ? "" : Links.with(address, "after", found.next())));
    }

    private List<Filter> filters() {
        Language language = pages.language();
        SiteMessages words = Messages.site(language);
        CommonMessages common = Messages.common(language);
        Map<String, String> titles = new LinkedHashMap<>();
        Map<String, String> kinds = new LinkedHashMap<>();
        Map<String, String> periods = new TreeMap<>();
        Map<String, String> rules = new LinkedHashMap<>();
        Map<String, String> outcomes = new LinkedHashMap<>();
        String chosen = pages.parameter("plan");
        for (Rulebook book : plans.all()) {
            Plan plan = book.plan();
            titles.put(plan.id(), plan.manifest().title().in(language));
            plan.kinds()
                    .keySet()
                    .forEach(kind -> kinds.putIfAbsent(
                            kind, plan.vocabulary().choice(kind).in(language)));
            plan.manifest().texts().stream()
                    .flatMap(text -> text.periods().stream())
                    .forEach(period -> periods.put(period, period.replace('-', '–')));
            Stream.of(AwardOutcome.values())
                    .map(AwardOutcome::key)
                    .forEach(outcome -> outcomes.putIfAbsent(
                            outcome, plan.vocabulary().choice(outcome).in(language)));
            if (plan.id().equals(chosen)) {
                RuleWords.all(book, language).forEach(rule -> rules.put(rule.id(), rule.brief()));
            }
        }
        outcomes.put("allowed", words.searchAllowed());
        outcomes.put("not-allowed", words.searchNotAllowed());
        List<Filter> filters = new ArrayList<>(List.of(
                filter("participant", words.searchPerson(), Map.of()),
                filter("plan", common.plan(), titles),
                filter("kind", common.kindOfDecision(), kinds),
                filter("period", words.searchPeriod(), periods),
                filter("outcome", common.outcome(), outcomes),
                filter("clause", common.clause(), Map.of()),
                filter("reference", common.reference(), Map.of()),
                filter("caller", words.searchRecordedBy(), Map.of())));
        // Rules can be listed only for one plan.
        if (!rules.isEmpty() || !pages.parameter("rule").isEmpty()) {
            filters.add(filter("rule", words.searchRule(), rules));
        }
        return filters;
    }

    /** A value in the address that is no longer on offer is still shown, since it still narrows the search. */
    private Filter filter(String name, String label, Map<String, String> offered) {
        String value = pages.parameter(name);
        Map<String, String> options = new LinkedHashMap<>(offered);
        if (!options.isEmpty() && !value.isEmpty()) {
            options.putIfAbsent(value, value);
        }
        return new Filter(
                name,
                label,
                value,
                options.entrySet().stream()
                        .map(option -> new Control.Option(
                                option.getKey(),
                                option.getValue(),
                                option.getKey().equals(value)))
                        .toList());
    }
}
