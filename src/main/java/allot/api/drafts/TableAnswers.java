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

/** The tables of a plan or of a draft, in the form that the caller accepts. */
final class TableAnswers {
    private TableAnswers() {}

    static Response all(Plan plan, HttpHeaders headers) {
        Language language = Requests.language(headers);
        String type = preferred(headers, MediaType.APPLICATION_JSON, Download.WORKBOOK);
        Response.ResponseBuilder answer = type.equals(Download.WORKBOOK)
                ? workbook(plan.id(), WorkbookWriter.write(plan, language))
                : Response.ok(
                        Json.array()
                                .addAll(plan.tables().values().stream()
                                        .map(table -> heading(plan, table, language))
                                        .toList()),
                        MediaType.APPLICATION_JSON);
        return tagged(answer, plan.revision().id(), type, language);
    }

    static Response one(Plan plan, String id, HttpHeaders headers) {
        Table table = plan.table(id);
        Language language = Requests.language(headers);
        String type = preferred(headers, MediaType.APPLICATION_XML, Download.WORKBOOK, MediaType.APPLICATION_JSON);
        Response.ResponseBuilder answer =
                switch (type) {
                    case Download.WORKBOOK ->
                        workbook(plan.id() + " " + id, WorkbookWriter.write(plan, List.of(table), language));
                    case MediaType.APPLICATION_JSON ->
                        Response.ok(typed(plan, table, language), MediaType.APPLICATION_JSON);
                    default ->
                        download(Download.named(
                                id, "dmn", MediaType.APPLICATION_XML + ";charset=UTF-8", DmnFile.write(plan, table)));
                };
        return tagged(answer, Versions.of(plan, table), type, language);
    }

    private static Response tagged(Response.ResponseBuilder answer, String version, String type, Language language) {
        return answer.tag(EntityTags.of(version, type, language))
                .header(HttpHeaders.VARY, "Accept, Accept-Language")
                .build();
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
