package allot.files.report;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * A few tables under one title, as a workbook or a PDF.
 *
 * @param notes lines that say what the tables are of
 */
public record TableReport(Language language, String title, List<String> notes, List<Part> parts) {
    /** A workbook is built in memory, at about a kilobyte a cell. */
    public static final int MOST_ROWS = 20_000;

    /** A column's title, and its width on paper against the other columns'. */
    public record Heading(String title, int width, boolean numeric) {}

    /** A cell is a text, a {@link Long}, a {@link BigDecimal} or a {@link LocalDate}; an empty text is no value. */
    public record Part(String title, List<Heading> columns, List<List<Object>> rows) {}

    public TableReport {
        if (parts.stream().mapToInt(part -> part.rows().size()).sum() > MOST_ROWS) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "A file has at most %s rows. Ask for fewer days or one participant, or read it as JSON.",
                            "Plik ma najwyżej %s wierszy. Wybierz krótszy okres albo jednego uczestnika, albo odczytaj dane jako JSON.",
                            Bilingual.in(each -> each.number(MOST_ROWS))));
        }
    }

    public long cells() {
        return parts.stream()
                .mapToLong(part -> (long) part.rows().size() * part.columns().size())
                .sum();
    }

    /** A sheet for each table, with its header in the first row, and a last one with the notes. */
    public Download workbook(String name) {
        return Download.named(name, "xlsx", Download.WORKBOOK, WorkbookCells.written(cells -> {
            parts.forEach(part -> sheet(cells, part));
            XSSFSheet about = cells.sheet(new Bilingual("About", "Opis").in(language), title);
            Stream.concat(Stream.of(title), notes.stream())
                    .forEach(line -> cells.text(
                            about.createRow(about.getLastRowNum() + 1).createCell(0), line));
            WorkbookCells.widen(about, 0, Integer.MAX_VALUE);
        }));
    }

    public Download pdf(String name) {
        PdfLayout page = new PdfLayout(
                title,
                language,
                PdfLayout.phrase(PdfTextStyle.FINE.of(title)),
                new Bilingual("Page %s of", "Strona %s z").in(language));
        page.paragraph(6, PdfTextStyle.TITLE.of(title));
        notes.forEach(note -> page.paragraph(2, PdfTextStyle.BODY.of(note)));
        for (Part part : parts) {
            page.heading(part.title());
            page.table(
                    part.columns().stream()
                            .map(column -> new PdfLayout.Column(column.title(), column.width(), column.numeric()))
                            .toList(),
                    part.rows().stream()
                            .map(row -> row.stream()
                                    .map(cell -> PdfLayout.phrase(PdfTextStyle.SMALL.of(words(cell))))
                                    .toList()));
        }
        return Download.named(name, "pdf", Reports.PDF, page.finish());
    }

    private void sheet(WorkbookCells cells, Part part) {
        XSSFSheet sheet = cells.sheet(part.title(), title);
        cells.header(
                sheet,
                part.columns().stream().map(Heading::title).toList(),
                part.rows().size());
        int[] longest = part.columns().stream()
                .mapToInt(column -> column.title().length())
                .toArray();
        for (List<Object> values : part.rows()) {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (int column = 0; column < values.size(); column++) {
                put(cells, row.createCell(column), values.get(column));
                longest[column] =
                        Math.max(longest[column], values.get(column).toString().length());
            }
        }
        IntStream.range(0, longest.length).forEach(column -> WorkbookCells.widen(sheet, column, longest[column]));
    }

    private static void put(WorkbookCells cells, XSSFCell cell, Object value) {
        if (value instanceof Long count) {
            cells.number(cell, BigDecimal.valueOf(count), WorkbookCells.COUNT);
        } else if (value instanceof BigDecimal amount) {
            cells.number(cell, amount, "#,##0.00##");
        } else if (value instanceof LocalDate day) {
            cells.day(cell, day);
        } else if (!value.toString().isEmpty()) {
            cells.text(cell, value.toString());
        }
    }

    private String words(Object value) {
        if (value instanceof Long count) {
            return language.number(count);
        }
        if (value instanceof BigDecimal amount) {
            return language.number(amount);
        }
        return value instanceof LocalDate day ? language.day(day) : value.toString();
    }
}
