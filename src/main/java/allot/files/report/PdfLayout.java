package allot.files.report;

import allot.base.Language;
import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A4 pages that are filled from the top with headings, notices and tables. It knows the look, not the content. */
final class PdfLayout {
    private static final int MARGIN = 56;
    static final int WIDTH = Math.round(PageSize.A4.getWidth()) - 2 * MARGIN;
    static final int WHOLE_PAGE = Math.round(PageSize.A4.getHeight());
    private static final int FOOT = 34;
    private static final int PAGE_NUMBER_WIDTH = 30;
    private static final int PAGE_NUMBER_HEIGHT = 9;

    /** A heading needs this much of the page under it, or it starts the next. */
    private static final int ROOM_FOR_A_HEADING = 110;

    /** Rows are written out in batches, so that a long trace is never laid out in memory whole. */
    private static final int BATCH = 200;

    private static final Color RULE = new Color(0xd5dae0);
    private static final Color SHADE = new Color(0xf1f3f6);
    private static final Color ALERT_EDGE = new Color(0xb45309);
    private static final Color ALERT_SHADE = new Color(0xfdf4e3);

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 4);
    private final PdfWriter writer = PdfWriter.getInstance(document, bytes);

    /** For each heading in the contents, the place where its page's number goes once that is known. */
    private final Map<String, PdfTemplate> pageNumbers = new HashMap<>();

    /** @param width its share of the page, against the other columns' */
    record Column(String title, int width, boolean numeric) {}

    /** @param pageOf the words before the number of pages, with {@code %s} for the page's own */
    PdfLayout(String title, Language language, Phrase footer, String pageOf) {
        document.addTitle(title);
        document.addCreator("Allot");
        document.setDocumentLanguage(language.tag());
        writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
        writer.setPageEvent(new Footer(footer, pageOf));
        document.open();
    }

    static Phrase phrase(Chunk... chunks) {
        Phrase phrase = new Phrase();
        phrase.addAll(List.of(chunks));
        return phrase;
    }

    void paragraph(int spaceAfter, Chunk... chunks) {
        if (hasRightToLeft(phrase(chunks))) {
            // Only a cell puts such letters in order.
            PdfPCell cell = cell(phrase(chunks));
            cell.setBorder(Rectangle.NO_BORDER);
            cell.setPaddingLeft(0);
            box(cell);
            return;
        }
        Paragraph paragraph = new Paragraph(phrase(chunks));
        paragraph.setLeading(0, 1.35f);
        paragraph.setSpacingAfter(spaceAfter);
        document.add(paragraph);
    }

    void heading(String text) {
        makeRoom(ROOM_FOR_A_HEADING);
        new PdfOutline(
                writer.getRootOutline(),
                new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false)),
                text);
        PdfTemplate place = pageNumbers.remove(text);
        if (place != null) {
            Phrase number = phrase(PdfTextStyle.BODY.of(String.valueOf(writer.getPageNumber())));
            ColumnText.showTextAligned(place, Element.ALIGN_RIGHT, number, PAGE_NUMBER_WIDTH, 0, 0);
        }
        Paragraph heading = new Paragraph(28, PdfTextStyle.HEADING.of(text).setLocalDestination(text));
        heading.setSpacingAfter(7);
        document.add(heading);
    }

    /** Links to headings that are still to come, each with its page. */
    void contents(List<String> headings) {
        table(
                List.of(new Column("", 90, false), new Column("", 10, true)),
                headings.stream().distinct().map(heading -> {
                    PdfTemplate place = writer.getDirectContent().createTemplate(PAGE_NUMBER_WIDTH, PAGE_NUMBER_HEIGHT);
                    pageNumbers.put(heading, place);
                    return List.of(
                            phrase(PdfTextStyle.BODY.of(heading).setLocalGoto(heading)),
                            phrase(new Chunk(Image.getInstance(place), 0, 0)));
                }));
    }

    void subheading(String text) {
        makeRoom(ROOM_FOR_A_HEADING);
        Paragraph heading = new Paragraph(22, PdfTextStyle.STRONG.of(text));
        heading.setSpacingAfter(6);
        document.add(heading);
    }

    void notice(String title, String text) {
        PdfPCell cell = cell(phrase(PdfTextStyle.ALERT.of(title + ". "), PdfTextStyle.BODY.of(text)));
        cell.setBorder(Rectangle.LEFT);
        cell.setBorderWidthLeft(3);
        cell.setBorderColor(ALERT_EDGE);
        cell.setBackgroundColor(ALERT_SHADE);
        cell.setPaddingLeft(10);
        cell.setPaddingTop(5);
        cell.setPaddingBottom(9);
        box(cell);
    }

    private void box(PdfPCell cell) {
        PdfPTable box = new PdfPTable(1);
        box.setWidthPercentage(100);
        box.setSpacingBefore(6);
        box.addCell(cell);
        document.add(box);
    }

    /** The titles repeat on each page, unless all are empty. A row of one cell is a subheading across the table. */
    void table(List<Column> columns, Stream<List<Phrase>> rows) {
        PdfPTable table = new PdfPTable(columns.size());
        table.setWidthPercentage(100);
        table.setWidths(columns.stream().mapToInt(Column::width).toArray());
        table.setComplete(false);
        if (columns.stream().anyMatch(column -> !column.title().isEmpty())) {
            for (Column column : columns) {
                PdfPCell cell = aligned(phrase(PdfTextStyle.COLUMN.of(column.title())), column);
                cell.setBackgroundColor(SHADE);
                cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
                table.addCell(cell);
            }
            table.setHeaderRows(1);
        }
        rows.forEachOrdered(row -> {
            if (table.size() > BATCH) {
                document.add(table);
            }
            for (int i = 0; i < row.size(); i++) {
                PdfPCell cell = aligned(row.get(i), columns.get(i));
                if (row.size() < columns.size()) {
                    cell.setColspan(columns.size());
                    cell.setPaddingTop(9);
                }
                table.addCell(cell);
            }
        });
        table.setComplete(true);
        document.add(table);
    }

    byte[] finish() {
        document.close();
        return bytes.toByteArray();
    }

    /** Starts the next page unless this one has so many points left. */
    void makeRoom(int points) {
        if (writer.getVerticalPosition(false) < document.bottom() + points) {
            document.newPage();
        }
    }

    private static PdfPCell aligned(Phrase phrase, Column column) {
        PdfPCell cell = cell(phrase);
        cell.setHorizontalAlignment(column.numeric() ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        return cell;
    }

    private static PdfPCell cell(Phrase phrase) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        cell.setLeading(0, 1.25f);
        cell.setPadding(5);
        cell.setPaddingTop(1);
        if (hasRightToLeft(phrase)) {
            cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        }
        return cell;
    }

    private static boolean hasRightToLeft(Phrase phrase) {
        char[] letters = phrase.getContent().toCharArray();
        return Bidi.requiresBidi(letters, 0, letters.length);
    }

    /** The number of pages is known only at the end, so each page leaves a place for it. */
    private static final class Footer extends PdfPageEventHelper {
        private static final int COUNT_WIDTH = 100;

        private final Phrase words;
        private final String pageOf;
        private final List<PdfTemplate> counts = new ArrayList<>();

        Footer(Phrase words, String pageOf) {
            this.words = words;
            this.pageOf = pageOf;
        }

        @Override
        public void onEndPage(PdfWriter writer, Document document) {
            PdfContentByte canvas = writer.getDirectContent();
            PdfTemplate count = canvas.createTemplate(COUNT_WIDTH, FOOT + 12);
            counts.add(count);
            ColumnText.showTextAligned(canvas, Element.ALIGN_LEFT, words, MARGIN, FOOT, 0);
            canvas.addTemplate(count, document.right() - COUNT_WIDTH, 0);
        }

        @Override
        public void onCloseDocument(PdfWriter writer, Document document) {
            for (int page = 0; page < counts.size(); page++) {
                Phrase count = phrase(
                        PdfTextStyle.FINE.of(String.format(Locale.ROOT, pageOf, page + 1) + " " + counts.size()));
                ColumnText.showTextAligned(counts.get(page), Element.ALIGN_RIGHT, count, COUNT_WIDTH, FOOT, 0);
            }
        }
    }
}
