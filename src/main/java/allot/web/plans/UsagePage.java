package allot.web.plans;

import allot.access.Roles;
import allot.decisions.search.DecisionSearch;
import allot.engine.Plans;
import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.web.Links;
import allot.web.Pages;
import allot.web.RuleWords;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How often each rule of a plan has fired. */
@Path("/plans/{plan}/usage")
@RolesAllowed({Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
public class UsagePage {

    private final Plans plans;
    private final DecisionSearch search;
    private final Pages pages;

    record Use(RuleWords rule, long decisions, String address) {}

    /** A withdrawn rule fired under an earlier revision, and the current one lacks it. */
    record Usage(List<Use> fired, List<Use> never, List<Use> refusing, List<Use> withdrawn) {}

    UsagePage(Plans plans, DecisionSearch search, Pages pages) {
        this.plans = plans;
        this.search = search;
        this.pages = pages;
    }

    @GET
    public Response usage(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        Map<String, Long> firings = search.firings(id);
        Function<RuleWords, Use> use = rule -> new Use(
                rule,
                firings.getOrDefault(rule.id(), 0L),
                Links.with(Links.with(Links.SEARCH, "plan", id), "rule", rule.id()));
        Map<Boolean, List<Use>> byFiring = RuleWords.all(book, pages.language()).stream()
                .map(use)
                .sorted(Comparator.comparingLong(Use::decisions).reversed())
                .collect(Collectors.partitioningBy(each -> each.decisions() > 0));
        Set<String> current = book.rules().stream().map(RuleInfo::id).collect(Collectors.toSet());
        List<Use> withdrawn = firings.keySet().stream()
                .filter(rule -> !current.contains(rule))
                .sorted()
                .map(rule ->
                        use.apply(new RuleWords(rule, "", "", "", List.of(new RuleWords.Part(rule, false)), false)))
                .toList();
        Map<Boolean, List<Use>> unfired = byFiring.getOrDefault(false, List.of()).stream()
                .collect(Collectors.partitioningBy(each -> each.rule().refuses()));
        Usage usage = new Usage(
                byFiring.getOrDefault(true, List.of()),
                unfired.getOrDefault(false, List.of()),
                unfired.getOrDefault(true, List.of()),
                withdrawn);
        return pages.show(PlanTemplates::usage, new PlanPages.PlanView<>(book.plan(), usage));
    }
}
