package allot.api;

import allot.access.Caller;
import allot.base.IsoDay;
import allot.decisions.Corrections;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.files.report.CalendarCase;
import allot.files.report.Provenance;
import allot.files.report.Reports;
import allot.http.Requests;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A recorded decision as files, in the caller's language. */
@Path(DecisionsResource.PATH)
@Authenticated
public class ReportsResource {
    private final Decisions decisions;
    private final Corrections corrections;
    private final SecurityIdentity identity;

    ReportsResource(Decisions decisions, SecurityIdentity identity, Corrections corrections) {
        this.corrections = corrections;
        this.decisions = decisions;
        this.identity = identity;
    }

    @GET
    @Path("{id}/report.pdf")
    public Response report(
            @PathParam("id") String id,
            @QueryParam("participant") @Nullable String participant,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        // An empty value arrives as null, and must not hand one person the report of everybody.
        boolean extract = uri.getQueryParameters().containsKey("participant");
        return Requests.send(reports(id, headers).report(extract ? Objects.requireNonNullElse(participant, "") : null));
    }

    @GET
    @Path("{id}/awards.xlsx")
    public Response awards(@PathParam("id") String id, @Context HttpHeaders headers) {
        return Requests.send(reports(id, headers).workbook());
    }

    @GET
    @Path("{id}/timetable.ics")
    public Response calendar(@PathParam("id") String id, @Context HttpHeaders headers) {
        List<DecisionSummary> line =
                corrections.lineTo(decisions.summary(id, Caller.of(identity).scope()));
        DecisionSummary first = line.get(0);
        String participant = line.get(line.size() - 1).participant();
        CalendarCase version = new CalendarCase(
                participant != null ? participant : Objects.requireNonNullElse(first.reference(), first.id()),
                Collections.max(
                        line.stream().map(each -> IsoDay.parse(each.asOf())).toList()),
                line.size() - 1);
        return Requests.send(reports(id, headers).calendar(version));
    }

    private Reports reports(String id, HttpHeaders headers) {
        Recorded recorded = decisions.get(id, Caller.of(identity).scope());
        DecisionSummary entry = recorded.summary();
        Decided decided = recorded.decided();
        return new Reports(
                decided.book(),
                Requests.language(headers),
                new Provenance(
                        entry.id(),
                        entry.recordedAt(),
                        entry.caller(),
                        entry.hash(),
                        entry.reference(),
                        entry.supersedes(),
                        entry.supersededBy(),
                        corrections.latest(entry).id(),
                        entry.withdrawal() != null),
                decided.decision(),
                decided.facts());
    }
}
