package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Spelling;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/**
 * One language of a template that is kept as text, so that a change to it can be read in a diff. An empty line ends a
 * block, and a block's first characters say what it is.
 */
record PlainTemplate(String text) {
    private static final Pattern LANGUAGES = Pattern.compile("(?s)\\[en]\\R(.+?)\\R\\[pl]\\R(.+)");
    private static final int LONGEST = 40_000;

    private static final String TITLE = "# ";
    private static final String HEADING = "## ";
    private static final String SMALL_PRINT = "~ ";
    private static final String SIGNATURE = "_ ";
    private static final String TABLE = "|";

    /** A column's share of the width in per cent, with ">" where it is set to the right. */
    private static final Pattern COLUMN = Pattern.compile("[1-9][0-9]?>?");

    private static final int MOST_COLUMNS = 20;

    // In twentieths of a point.
    private static final int PAGE_WIDTH = 11906;
    private static final int PAGE_HEIGHT = 16838;
    private static final int MARGIN = 1134;
    private static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;

    static boolean isOne(String body) {
        return body.startsWith("[");
    }

    static PlainTemplate read(String body, Language language) {
        Matcher parts =
                LANGUAGES.matcher(body.lines().map(String::stripTrailing).collect(Collectors.joining("\n")));
        if (body.length() > LONGEST || !parts.matches()) {
            throw WordParts.refusal(
                    "unreadable-file",
                    Bilingual.of(
                            "A template in text has a part under the line [en], then one under [pl], and at most %s characters.",
                            "Wzór tekstowy ma część pod wierszem [en], potem część pod [pl] i najwyżej %s znaków.",
                            LONGEST));
        }
        PlainTemplate template =
                new PlainTemplate(parts.group(language == Language.PL ? 2 : 1).strip());
        template.blocks().filter(block -> block.startsWith(TABLE)).forEach(PlainTemplate::cells);
        template.pieces().forEach(WordParagraph::requirePairedBraces);
        return template;
    }

    List<String> placeholders() {
        return pieces().flatMap(WordParagraph::placeholdersIn).distinct().toList();
    }

    byte[] docx() {
        try (XWPFDocument word = new XWPFDocument()) {
            boolean afterTable = false;
            for (String block : blocks().toList()) {
                if (block.startsWith(TABLE)) {
                    if (afterTable) {
                        // Word would join the two.
                        word.createParagraph();
                    }
                    table(word, cells(block));
                } else {
                    XWPFParagraph paragraph = word.createParagraph();
                    paragraph.setSpacingBefore(afterTable ? 160 : 0);
                    paragraph(paragraph, block);
                }
                afterTable = block.startsWith(TABLE);
            }
            page(word.getDocument().getBody().addNewSectPr());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            word.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stream<String> blocks() {
        return Stream.of(text.split("\\R{2,}", -1));
    }

    /** Each line, or each cell of it. */
    private Stream<String> pieces() {
        return text.lines().flatMap(line -> line.startsWith(TABLE) ? row(line).stream() : Stream.of(line));
    }

    private static List<String> row(String line) {
        return Stream.of(line.split("\\|", -1)).skip(1).map(String::strip).toList();
    }

    /** The columns' widths, their headings, and then the rows. */
    private static List<List<String>> cells(String block) {
        List<List<String>> lines = block.lines().map(PlainTemplate::row).toList();
        List<String> columns = lines.get(0);
        if (lines.size() < 2
                || columns.size() > MOST_COLUMNS
                || !columns.stream().allMatch(COLUMN.asMatchPredicate())
                || lines.stream().anyMatch(line -> line.size() != columns.size())) {
            throw WordParts.refusal(
                    "unreadable-file",
                    Bilingual.of(
                            "The table \"%s\" must start with its columns' widths, and have as many cells in each line.",
                            "Tabela „%s” musi zaczynać się od szerokości kolumn i mieć tyle samo komórek w każdym wierszu.",
                            Spelling.shortened(block)));
        }
        return lines;
    }

    private static void paragraph(XWPFParagraph paragraph, String block) {
        paragraph.setSpacingAfter(110);
        if (block.startsWith(TITLE)) {
            paragraph.setSpacingBefore(240);
            paragraph.setSpacingAfter(180);
            write(paragraph, block.substring(TITLE.length()), 15, true);
        } else if (block.startsWith(HEADING)) {
            paragraph.setSpacingBefore(240);
            paragraph.setKeepNext(true);
            write(paragraph, block.substring(HEADING.length()), 11, true);
        } else if (block.startsWith(SMALL_PRINT)) {
            paragraph.setSpacingBefore(200);
            write(paragraph, block.substring(SMALL_PRINT.length()), 8, false).setColor("555555");
        } else if (block.startsWith(SIGNATURE)) {
            paragraph.setSpacingBefore(380);
            paragraph.setKeepNext(true);
            paragraph.getCTPPr().addNewKeepLines();
            write(paragraph, "…".repeat(30) + "\n", 10, false);
            write(paragraph, block.substring(SIGNATURE.length()), 8, false);
        } else {
            // So that no signature stands on a page without the words that it signs.
            paragraph.setKeepNext(true);
            write(paragraph, block, 10, false);
        }
    }

    private static void table(XWPFDocument word, List<List<String>> lines) {
        List<String> columns = lines.get(0);
        List<Integer> widths = columns.stream()
                .map(share -> Integer.parseInt(share.replace(">", "")) * TEXT_WIDTH / 100)
                .toList();
        XWPFTable table = word.createTable(lines.size() - 1, widths.size());
        table.setWidth(TEXT_WIDTH);
        table.setCellMargins(40, 80, 40, 80);
        table.getCTTbl().addNewTblGrid();
        widths.forEach(width -> table.getCTTbl().getTblGrid().addNewGridCol().setW(width));
        table.getRow(0).setRepeatHeader(true);
        for (int row = 0; row < table.getNumberOfRows(); row++) {
            table.getRow(row).setCantSplitRow(true);
            for (int column = 0; column < widths.size(); column++) {
                XWPFTableCell cell = table.getRow(row).getCell(column);
                cell.setWidth(String.valueOf(widths.get(column)));
                XWPFParagraph paragraph = cell.getParagraphs().get(0);
                paragraph.setAlignment(
                        columns.get(column).endsWith(">") ? ParagraphAlignment.RIGHT : ParagraphAlignment.LEFT);
                if (row == 0) {
                    cell.setColor("EEEEEE");
                    paragraph.setKeepNext(true);
                }
                write(paragraph, lines.get(row + 1).get(column), 9, row == 0);
            }
        }
    }

    private static XWPFRun write(XWPFParagraph paragraph, String text, int points, boolean bold) {
        XWPFRun run = paragraph.createRun();
        run.setFontFamily("Arial");
        run.setFontSize(points);
        run.setBold(bold);
        String[] lines = text.split("\\R", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                run.addBreak();
            }
            // A line never ends with the sign of a clause.
            run.setText(lines[i].replace("§ ", "§\u00a0"));
        }
        return run;
    }

    private static void page(CTSectPr section) {
        CTPageSz size = section.addNewPgSz();
        size.setW(PAGE_WIDTH);
        size.setH(PAGE_HEIGHT);
        CTPageMar margins = section.addNewPgMar();
        margins.setTop(MARGIN);
        margins.setBottom(MARGIN);
        margins.setLeft(MARGIN);
        margins.setRight(MARGIN);
    }
}
