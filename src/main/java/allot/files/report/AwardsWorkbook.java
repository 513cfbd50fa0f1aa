package allot.files.report;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.plan.Format;
import allot.plan.own.Term;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** A decision as a workbook: the awards, each other list of the result, the warnings, and the decision's particulars. */
final class AwardsWorkbook {
    private static final int LABEL_WIDTH = 26;

    private final ReportData dossier;
    private final WorkbookCells cells;

    private AwardsWorkbook(ReportData dossier, WorkbookCells cells) {
        this.dossier = dossier;
        this.cells = cells;
    }

    static byte[] of(ReportData dossier) {
        return WorkbookCells.written(cells -> new AwardsWorkbook(dossier, cells).fill());
    }

    private void fill() {
        if (dossier.result().hasAwards()) {
            awards();
        }
        for (ReportTable list : ReportTable.in(dossier.result().json())) {
            if (!list.name().equals(Result.AWARDS)) {
                sheet(dossier.label(list.name()), list, Map.of());
            }
        }
        List<ObjectNode> warnings = dossier.decision().warnings().stream()
                .map(warning -> Json.object()
                        .put("code", warning.code())
                        .put("clause", warning.clause())
                        .put(Award.PARTICIPANT, warning.participant().orElse(null))
                        .put("message", warning.message()))
                .toList();
        if (!warnings.isEmpty()) {
            sheet(
                    dossier.say("Warnings", "Ostrzeżenia"),
                    new ReportTable("warnings", List.of("code", "clause", Award.PARTICIPANT, "message"), warnings),
                    Map.of("code", dossier.say("Code", "Kod"), "message", dossier.say("Warning", "Ostrzeżenie")));
        }
        particulars();
    }

    /** Each row says if the decision is provisional, superseded or from before a split, since rows get copied out without their workbook. */
    private void awards() {
        Map<String, String> names = dossier.names();

        List<ObjectNode> rows = ReportTable.of(
                        Result.AWARDS, dossier.result().json().path(Result.AWARDS))
                .rows();
        for (ObjectNode row : rows) {
            String participant = new Award(row).participant();
            String standing = dossier.standing(participant);
            row.put("name", names.get(participant)).put("standing", standing.isEmpty() ? null : standing);
        }
        Stream<String> shown = Stream.ofNullable(dossier.plan().own())
                .flatMap(own -> own.chain(dossier.decision().kind()).shown(true).stream())
                .map(Term::key);
        List<String> columns = Stream.of(
                        Stream.of(Award.PARTICIPANT, "name", Award.POOL, Award.OUTCOME, Award.UNITS),
                        shown,
                        Stream.of(Award.CLAUSES, "standing", Award.REASON))
                .flatMap(each -> each)
                .toList();
        sheet(
                dossier.label(Result.AWARDS),
                new ReportTable(Result.AWARDS, columns, rows),
                Map.of(Award.REASON, dossier.say("Reason", "Uzasadnienie"), "standing", dossier.say("Note", "Uwagi")));
    }

    /** @param titles for the columns that the vocabulary does not name */
    private void sheet(String title, ReportTable list, Map<String, String> titles) {
        XSSFSheet sheet = cells.sheet(title, dossier.provenance().id());
        List<String> labels = list.columns().stream()
                .map(name -> titles.getOrDefault(name, dossier.label(name)))
                .toList();
        cells.header(sheet, labels, list.rows().size());
        list.rows().forEach(row -> sheet.createRow(sheet.getLastRowNum() + 1));
        for (int column = 0; column < list.columns().size(); column++) {
            String name = list.columns().get(column);
            int longest = labels.get(column).length();
            for (int row = 0; row < list.rows().size(); row++) {
                JsonNode value = list.rows().get(row).path(name);
                put(sheet.getRow(row + 1).createCell(column), name, value);
                longest = Math.max(longest, dossier.wording().value(name, value).length());
            }
            WorkbookCells.widen(sheet, column, longest);
        }
    }

    private void particulars() {
        XSSFSheet sheet = cells.sheet(
                dossier.say("Decision", "Decyzja"), dossier.provenance().id());
        Function<String, XSSFCell> beside = label -> {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            cells.text(row.createCell(0), label);
            return row.createCell(1);
        };
        cells.text(beside.apply(dossier.title()), dossier.planTitle());
        dossier.notices(null).forEach(notice -> cells.text(beside.apply(notice.title()), notice.text()));
        put(
                beside.apply(dossier.label(Decision.AS_OF)),
                Decision.AS_OF,
                Json.value(dossier.decision().asOf()));
        ReportTable.single(dossier.result().json())
                .forEach(member ->
                        put(beside.apply(dossier.label(member.getKey())), member.getKey(), member.getValue()));
        dossier.entry().forEach(line -> cells.text(beside.apply(line.label()), line.value()));
        WorkbookCells.widen(sheet, 0, LABEL_WIDTH);
        WorkbookCells.widen(sheet, 1, Integer.MAX_VALUE);
    }

    private void put(XSSFCell cell, String name, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return;
        }
        switch (value.isContainerNode()
                ? Format.TEXT
                : dossier.plan().vocabulary().format(name)) {
            case COUNT -> cells.number(cell, new BigDecimal(value.asText()), WorkbookCells.COUNT);
            case MONEY -> cells.number(cell, new BigDecimal(value.asText()), "#,##0.00");
            case NUMBER, PERCENT, YEAR -> cells.number(cell, new BigDecimal(value.asText()), "General");
            case DAY -> cells.day(cell, LocalDate.parse(value.asText()));
            case CHOICE, TEXT, FLAG -> cells.text(cell, dossier.wording().value(name, value));
        }
    }
}
