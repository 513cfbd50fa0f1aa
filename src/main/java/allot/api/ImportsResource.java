package allot.api;

import allot.base.Json;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Text;
import allot.engine.Plans;
import allot.files.imports.PriceImport;
import allot.files.imports.PriceQuery;
import allot.files.imports.Roster;
import allot.files.imports.RosterTemplate;
import allot.files.report.Download;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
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
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Files turned into facts. Nothing is stored, so every caller may ask. */
@Path("/api/v1")
@Authenticated
@Tag(name = "Imports")
public class ImportsResource {
    private final Plans plans;

    ImportsResource(Plans plans) {
        this.plans = plans;
    }

    @POST
    @Path("plans/{plan}/imports/participants")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "importParticipants",
            summary = "Read participants from a CSV, XLSX or XLS file, sent as the body")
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
                    Text.of(
                            "Send the file itself as the body, not as a part of a form.",
                            "Wyślij sam plik jako treść żądania, a nie jako część formularza."));
        }
        return Json.bytes(Roster.read(current, file(body), sheet).toJson(Requests.language(headers)));
    }

    @GET
    @Path("plans/{plan}/imports/participants/template.xlsx")
    @Operation(
            operationId = "getWorkbookTemplate",
            summary = "An empty list of participants, with drop-downs and a guide")
    public Response workbookTemplate(@PathParam("plan") String plan, @Context HttpHeaders headers) {
        return download(template(plan, headers).xlsx());
    }

    @GET
    @Path("plans/{plan}/imports/participants/template.csv")
    @Operation(operationId = "getCsvTemplate", summary = "The header of a list of participants")
    public Response csvTemplate(@PathParam("plan") String plan, @Context HttpHeaders headers) {
        return download(template(plan, headers).csv());
    }

    @POST
    @Path("imports/prices")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "importPrices",
            summary = "Average daily share prices from one file as the body, or several as multipart")
    public byte[] prices(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("basis") @Nullable String basis,
            @QueryParam("instrument") @Nullable String instrument,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        PriceImport prices = new PriceImport(PriceQuery.of(from, to, basis, instrument));
        prices.add("", file(body));
        return Json.bytes(prices.mean().toJson(Requests.language(headers)));
    }

    @POST
    @Path("imports/prices")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public byte[] pricesOfSeveralFiles(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("basis") @Nullable String basis,
            @QueryParam("instrument") @Nullable String instrument,
            @Context HttpHeaders headers,
            MultipartFormDataInput form)
            throws IOException {
        PriceImport prices = new PriceImport(PriceQuery.of(from, to, basis, instrument));
        for (Map.Entry<String, Collection<FormValue>> parts : form.getValues().entrySet()) {
            for (FormValue part : parts.getValue()) {
                prices.add(Objects.requireNonNullElse(part.getFileName(), parts.getKey()), file(part));
            }
        }
        return Json.bytes(prices.mean().toJson(Requests.language(headers)));
    }

    private static byte[] file(FormValue part) throws IOException {
        if (!part.isFileItem()) {
            return part.getValue().getBytes(StandardCharsets.UTF_8);
        }
        try (InputStream in = part.getFileItem().getInputStream()) {
            return file(in);
        }
    }

    private static byte[] file(InputStream body) throws IOException {
        return Limits.read(body, Spreadsheet.MOST_BYTES);
    }

    private RosterTemplate template(String plan, HttpHeaders headers) {
        return new RosterTemplate(plans.current(plan).plan(), Requests.language(headers));
    }

    private static Response download(Download file) {
        return Response.ok(file.bytes(), file.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, file.disposition())
                .build();
    }
}
