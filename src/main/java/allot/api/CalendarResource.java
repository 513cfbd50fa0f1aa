package allot.api;

import allot.decisions.Decided;
import allot.decisions.Decisions;
import allot.decisions.Question;
import allot.engine.decision.Award;
import allot.files.report.Reports;
import allot.http.Requests;
import allot.plan.Wording;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

@Path("/api/v1/plans/{plan}/timetable.ics")
@Authenticated
public class CalendarResource {
    private static final String KIND = "timetable";

    private final Decisions decisions;

    CalendarResource(Decisions decisions) {
        this.decisions = decisions;
    }

    @POST
    public Response calendar(
            @PathParam("plan") String plan,
            @QueryParam("reference") @DefaultValue("") String reference,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Decided decided = decisions.decide(new Question(plan, KIND, Requests.json(body), null));
        return Requests.send(Reports.calendar(
                new Wording(decided.book().plan(), Requests.language(headers)),
                decided.decision(),
                decided.facts().path(Award.PARTICIPANT).asText(reference)));
    }
}
