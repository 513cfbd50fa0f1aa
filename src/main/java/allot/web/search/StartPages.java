package allot.web.search;

import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.log.Chain;
import allot.log.Head;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Pages;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;

@Path("/")
@Authenticated
public class StartPages {

    private static final int RECENT = 8;

    private final Plans plans;
    private final SearchRows finder;
    private final Chain chain;
    private final Pages pages;

    record StartView(List<Plan> plans, List<DecisionRow> rows, Head head) {

        /** The worked example of a plan's first kind of decision. */
        public String example(Plan plan) {
            return Links.trial(plan.id(), plan.kinds().keySet().iterator().next()) + "?example=true";
        }
    }

    StartPages(Plans plans, SearchRows finder, Chain chain, Pages pages) {
        this.plans = plans;
        this.finder = finder;
        this.chain = chain;
        this.pages = pages;
    }

    @GET
    public Response start() {
        List<Plan> all = plans.all().stream().map(Rulebook::plan).toList();
        return pages.show(
                SearchTemplates::start,
                new StartView(all, finder.find(Map.of(), RECENT).rows(), chain.head()));
    }
}
