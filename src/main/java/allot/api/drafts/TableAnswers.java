package allot.api.drafts;

import allot.authoring.edit.Versions;
import allot.base.Json;
import allot.base.Language;
import allot.files.report.Download;
import allot.files.tables.DmnFile;
import allot.files.tables.TypedTable;
import allot.files.tables.WorkbookWriter;
import allot.http.Requests;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables of a plan or of a draft, in the form that the caller accepts. */
final class TableAnswers {
    private TableAnswers() {}

    static Response all(Plan plan, HttpHeaders headers) {
        Language language = Requests.language(headers);
        if (preferred(headers, MediaType.APPLICATION_JSON, Download.WORKBOOK).equals(Download.WORKBOOK)) {
            return workbook(plan.id(), WorkbookWriter.write(plan, language)).build();
        }
        ArrayNode list = Json.array();
        plan.tables().values().forEach(table -> list.add(heading(plan, table, language)));
        return Response.ok(list, MediaType.APPLICATION_JSON).build();
    }

    static Response one(Plan plan, String id, HttpHeaders headers) {
        Table table = plan.table(id);
        Language language = Requests.language(headers);
        Response.ResponseBuilder answer =
                switch (preferred(headers, MediaType.APPLICATION_XML, Download.WORKBOOK, MediaType.APPLICATION_JSON)) {
                    case Download.WORKBOOK ->
                        workbook(plan.id() + " " + id, WorkbookWriter.write(plan, List.of(table), language));
                    case MediaType.APPLICATION_JSON ->
                        Response.ok(typed(plan, table, language), MediaType.APPLICATION_JSON);
                    default ->
                        download(Download.named(
                                id, "dmn", MediaType.APPLICATION_XML + ";charset=UTF-8", DmnFile.write(plan, table)));
                };
        return answer.tag(Versions.of(plan, table))
                .header(HttpHeaders.VARY, "Accept, Accept-Language")
                .build();
    }

    /** The version that {@code If-Match} vouches for: the present one if it names that, and else one that is stale. */
    static @Nullable String seen(HttpHeaders headers, String present) {
        String tags = headers.getHeaderString(HttpHeaders.IF_MATCH);
        if (tags == null) {
            return null;
        }
        boolean matches = Arrays.stream(tags.split(",", -1))
                .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""))
                .anyMatch(tag -> tag.equals("*") || tag.equals(present));
        return matches ? present : "stale";
    }

    static Response.ResponseBuilder download(Download file) {
        return Response.ok(file.bytes(), file.mediaType()).header(HttpHeaders.CONTENT_DISPOSITION, file.disposition());
    }

    private static Response.ResponseBuilder workbook(String name, byte[] bytes) {
        return download(Download.named(name, "xlsx", Download.WORKBOOK, bytes));
    }

    private static ObjectNode heading(Plan plan, Table table, Language language) {
        return Json.object()
                .put("id", table.id())
                .put("title", plan.vocabulary().title(table.id()).in(language));
    }

    private static ObjectNode typed(Plan plan, Table table, Language language) {
        ObjectNode json = heading(plan, table, language);
        TypedCells cells = new TypedCells(plan, table);
        ArrayNode columns = json.putArray("columns");
        for (int i = 0; i < cells.columns().size(); i++) {
            columns.addObject()
                    .put("name", cells.columns().get(i).name())
                    .put("label", cells.label(i).in(language))
                    .put("condition", cells.isCondition(i))
                    .set("choices", Json.tree(cells.choices(i, language)));
        }
        return json.set("rows", Json.tree(TypedTable.rows(plan, table, language)));
    }

    private static String preferred(HttpHeaders headers, String... offered) {
        return headers.getAcceptableMediaTypes().stream()
                .flatMap(accepted ->
                        Arrays.stream(offered).filter(type -> accepted.isCompatible(MediaType.valueOf(type))))
                .findFirst()
                .orElse(offered[0]);
    }
}
