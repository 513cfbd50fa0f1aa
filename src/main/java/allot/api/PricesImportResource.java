package allot.api;

import allot.base.Json;
import allot.base.Limits;
import allot.files.imports.prices.PriceImport;
import allot.files.imports.prices.PriceQuery;
import allot.files.sheet.Spreadsheet;
import allot.http.ContentTypeFilter;
import allot.http.Requests;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Files of quotes turned into a mean price. Nothing is stored, so every caller may ask. */
@Path(PricesImportResource.PATH)
@Authenticated
@Produces(MediaType.APPLICATION_JSON)
public class PricesImportResource {
    static final String PATH = ContentTypeFilter.PRICES_IMPORT;

    @POST
    @Consumes(MediaType.WILDCARD)
    public byte[] oneFile(
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("basis") @Nullable String basis,
            @QueryParam("instrument") @Nullable String instrument,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        PriceImport prices = new PriceImport(PriceQuery.of(from, to, basis, instrument));
        add(prices, "", body);
        return Json.bytes(prices.mean().toJson(Requests.language(headers)));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public byte[] severalFiles(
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
                try (InputStream in = open(part)) {
                    add(prices, Objects.requireNonNullElse(part.getFileName(), parts.getKey()), in);
                }
            }
        }
        return Json.bytes(prices.mean().toJson(Requests.language(headers)));
    }

    private static void add(PriceImport prices, String name, InputStream file) throws IOException {
        prices.add(name, Limits.read(file, Spreadsheet.MOST_BYTES));
    }

    private static InputStream open(FormValue part) throws IOException {
        return part.isFileItem()
                ? part.getFileItem().getInputStream()
                : new ByteArrayInputStream(part.getValue().getBytes(StandardCharsets.UTF_8));
    }
}
