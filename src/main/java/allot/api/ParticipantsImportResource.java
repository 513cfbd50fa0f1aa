package allot.api;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.engine.Plans;
import allot.files.imports.roster.Roster;
import allot.files.imports.roster.RosterTemplate;
import allot.files.sheet.Spreadsheet;
import allot.http.Requests;
import allot.plan.Plan;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A spreadsheet turned into facts. Nothing is stored, so every caller may ask. */
@Path("/api/v1/plans/{plan}/imports/participants")
@Authenticated
public class ParticipantsImportResource {
    private final Plans plans;

    ParticipantsImportResource(Plans plans) {

        this.plans = plans;
    }

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] participants(
            @PathParam("plan") String plan,
            @QueryParam("sheet") @Nullable String sheet,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Plan current = plans.current(plan).plan();
        MediaType type = headers.getMediaType();
        if (type != null && type.getType().equalsIgnoreCase("multipart")) {
            throw new Refusal(
                    Refusal.Reason.UNSUPPORTED,
                    "unsupported-media-type",
                    Bilingual.of(
                            "Send the file itself as the body, not as a part of a form.",
                            "Wyślij sam plik jako treść żądania, a nie jako część formularza."));
        }

        return Json.bytes(Roster.read(current, Limits.read(body, Spreadsheet.MOST_BYTES), sheet)
                .toJson(Requests.language(headers)));
    }

    @GET
    @Path("template.xlsx")
    public Response workbookTemplate(@PathParam("plan") String plan, @Context HttpHeaders headers) {
        return Requests.send(template(plan, headers).xlsx());
    }

    @GET
    @Path("template.csv")
    public Response csvTemplate(@PathParam("plan") String plan, @Context HttpHeaders headers) {
        return Requests.send(template(plan, headers).csv());
    }

    private RosterTemplate template(String plan, HttpHeaders headers) {
        return new RosterTemplate(plans.current(plan).plan(), Requests.language(headers));
    }
}
