package allot.api;

import allot.access.Caller;
import allot.base.IsoDay;
import allot.base.Language;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.decisions.Corrections;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.files.documents.PlanDocuments;
import allot.files.report.CalendarCase;
import allot.files.report.Provenance;
import allot.files.report.Reports;
import allot.http.Requests;
import allot.register.Register;
import allot.register.Roll;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A recorded decision as files, in the caller's language. */
@Path(DecisionsResource.PATH)
@Authenticated
public class ReportsResource {
    private final Decisions decisions;
    private final Corrections corrections;
    private final SecurityIdentity identity;
    private final Plans plans;
    private final Capacity capacity;
    private final Register register;

    ReportsResource(
            Decisions decisions,
            SecurityIdentity identity,
            Corrections corrections,
            Plans plans,
            Capacity capacity,
            Register register) {
        this.register = register;
        this.plans = plans;
        this.capacity = capacity;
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

    /** The template is the current revision's, so that it serves older decisions too. */
    @GET
    @Path("{id}/documents/{name}")
    public Response document(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("each") @Nullable String each,
            @QueryParam("language") @Nullable String tag,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        Recorded recorded = decisions.get(id, Caller.of(identity).scope());
        Decided decided = recorded.decided();
        String plan = recorded.summary().plan();
        Rulebook current = plans.ids().contains(plan) ? plans.current(plan) : decided.book();
        Language language = Requests.language(tag, headers);
        DocumentTemplate template = PlanDocuments.named(current.plan(), name);
        boolean separately = Requests.flag("each", each, false);
        Paperwork.Source source = new Paperwork.Source(
                decided.book(), decided.facts(), decided.view(), provenance(recorded.summary()), registeredNames(plan));
        return Requests.send(capacity.claiming(Weight.ofFile(template.body().length()), () -> {
            Paperwork papers = new Paperwork(template, current, source, language);
            if (uri.getQueryParameters().containsKey("participant")) {
                return papers.of(Objects.requireNonNullElse(participant, ""));
            }
            return separately ? papers.each() : papers.whole();
        }));
    }

    /** The roll is read once, and only for a paper that asks for a name. */
    private UnaryOperator<String> registeredNames(String plan) {
        if (!Caller.of(identity).scope().readsRegisterOf(plan)) {
            return id -> "";
        }
        Map<String, Roll> rolls = new HashMap<>();
        return id -> rolls.computeIfAbsent(plan, register::roll)
                .factOf(id, Roll.NAME)
                .orElse("");
    }

    private Reports reports(String id, HttpHeaders headers) {
        Recorded recorded = decisions.get(id, Caller.of(identity).scope());
        Decided decided = recorded.decided();
        return new Reports(
                decided.book(),
                Requests.language(headers),
                provenance(recorded.summary()),
                decided.decision(),
                decided.facts());
    }

    private Provenance provenance(DecisionSummary entry) {
        return new Provenance(
                entry.id(),
                entry.recordedAt(),
                entry.caller(),
                entry.hash(),
                entry.reference(),
                entry.supersedes(),
                entry.supersededBy(),
                corrections.latest(entry).id(),
                entry.withdrawal() != null,
                register.splits(entry.plan()));
    }
}
