package allot.web.decisions;

import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.Plan;
import allot.web.Pages;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;

@Path("/")
@Authenticated
public class StartPage {

    private final Plans plans;
    private final Pages pages;

    record StartView(List<Plan> plans) {}

    StartPage(Plans plans, Pages pages) {
        this.plans = plans;
        this.pages = pages;
    }

    @GET
    public Response start() {
        return pages.show(
                "start", new StartView(plans.all().stream().map(Rulebook::plan).toList()));
    }
}
