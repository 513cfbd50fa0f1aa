package allot.files.report;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.plan.Format;
import allot.plan.own.Term;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A decision as a workbook: the awards, each other list of the result, the warnings, and the decision's particulars. */
final class AwardsWorkbook {
    private static final String TEXT = "@";
    private static final int CHARACTER = 256;
    private static final int WIDEST = 60;

    /** A spreadsheet reads {@code _x0041_} as the letter A, unless its underscore is written in the same way. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final ReportData dossier;
    private final XSSFWorkbook book;
    private final Map<String, CellStyle> styles = new HashMap<>();
    private final CellStyle header;

    private AwardsWorkbook(ReportData dossier, XSSFWorkbook book) {
        this.dossier = dossier;
        this.book = book;
        Font bold = book.createFont();
        bold.setBold(true);
        header = book.createCellStyle();
        header.setFont(bold);
        header.setWrapText(true);
        header.setBorderBottom(BorderStyle.THIN);
    }

    static byte[] of(ReportData dossier) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            new AwardsWorkbook(dossier, book).fill();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill() {
        book.getProperties().getCoreProperties().setCreator("Allot");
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

    /** Each row says if the decision is provisional or superseded, since rows get copied out without their workbook. */
    private void awards() {
        Map<String, String> names = dossier.names();
        String standing = dossier.standing();
        List<ObjectNode> rows = ReportTable.of(
                        Result.AWARDS, dossier.result().json().path(Result.AWARDS))
                .rows();
        rows.forEach(row -> row.put("name", names.get(new Award(row).participant()))
                .put("standing", standing.isEmpty() ? null : standing));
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
        XSSFSheet sheet = book.createSheet(WorkbookUtil.createSafeSheetName(title));
        XSSFRow head = sheet.createRow(0);
        list.rows().forEach(row -> sheet.createRow(sheet.getLastRowNum() + 1));
        for (int column = 0; column < list.columns().size(); column++) {
            String name = list.columns().get(column);
            String label = titles.getOrDefault(name, dossier.label(name));
            head.createCell(column).setCellValue(label);
            head.getCell(column).setCellStyle(header);
            int longest = label.length();
            for (int row = 0; row < list.rows().size(); row++) {
                JsonNode value = list.rows().get(row).path(name);
                put(sheet.getRow(row + 1).createCell(column), name, value);
                longest = Math.max(longest, dossier.wording().value(name, value).length());
            }
            sheet.setColumnWidth(column, (Math.min(longest, WIDEST) + 4) * CHARACTER);
        }
        fitToPaper(sheet);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(
                new CellRangeAddress(0, list.rows().size(), 0, list.columns().size() - 1));
    }

    private void particulars() {
        XSSFSheet sheet = book.createSheet(dossier.say("Decision", "Decyzja"));
        Function<String, XSSFCell> beside = label -> {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            text(row.createCell(0), label);
            return row.createCell(1);
        };
        text(beside.apply(dossier.title()), dossier.planTitle());
        dossier.notices().forEach(notice -> text(beside.apply(notice.title()), notice.text()));
        put(
                beside.apply(dossier.label(Decision.AS_OF)),
                Decision.AS_OF,
                Json.value(dossier.decision().asOf()));
        ReportTable.single(dossier.result().json())
                .forEach(member ->
                        put(beside.apply(dossier.label(member.getKey())), member.getKey(), member.getValue()));
        dossier.entry().forEach(line -> text(beside.apply(line.label()), line.value()));
        sheet.setColumnWidth(0, WIDEST / 2 * CHARACTER);
        sheet.setColumnWidth(1, (WIDEST + 12) * CHARACTER);
        fitToPaper(sheet);
    }

    /** One page across, and as many down as it takes. */
    private void fitToPaper(XSSFSheet sheet) {
        sheet.setFitToPage(true);
        PrintSetup paper = sheet.getPrintSetup();
        paper.setPaperSize(PrintSetup.A4_PAPERSIZE);
        paper.setLandscape(true);
        paper.setFitHeight((short) 0);
        sheet.setPrintGridlines(true);
        sheet.getFooter().setLeft(dossier.provenance().id());
        sheet.getFooter().setRight(HeaderFooter.page() + " / " + HeaderFooter.numPages());
    }

    private void put(XSSFCell cell, String name, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return;
        }
        switch (value.isContainerNode()
                ? Format.TEXT
                : dossier.plan().vocabulary().format(name)) {
            case COUNT -> number(cell, value, "#,##0");
            case MONEY -> number(cell, value, "#,##0.00");
            case NUMBER, PERCENT, YEAR -> number(cell, value, "General");
            case DAY -> {
                cell.setCellValue(LocalDate.parse(value.asText()));
                cell.setCellStyle(style("yyyy-mm-dd"));
            }
            case CHOICE, TEXT, FLAG -> text(cell, dossier.wording().value(name, value));
        }
    }

    /** The digits go into the file as they are: POI's own setter would take them through binary floating point. */
    private void number(XSSFCell cell, JsonNode value, String format) {
        cell.getCTCell().setV(new BigDecimal(value.asText()).toPlainString());
        cell.setCellStyle(style(format));
    }

    private void text(XSSFCell cell, String text) {
        cell.setCellValue(ESCAPE.matcher(text).replaceAll("_x005F_"));
        cell.setCellStyle(style(TEXT));
    }

    /** The quote prefix keeps text that looks like a formula as text, even after someone edits the cell. */
    private CellStyle style(String format) {
        return styles.computeIfAbsent(format, key -> {
            CellStyle style = book.createCellStyle();
            style.setVerticalAlignment(VerticalAlignment.TOP);
            style.setWrapText(format.equals(TEXT));
            style.setQuotePrefixed(format.equals(TEXT));
            style.setDataFormat(book.createDataFormat().getFormat(format.equals(TEXT) ? "General" : format));
            return style;
        });
    }
}
