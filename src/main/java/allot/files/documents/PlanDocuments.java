package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.analysis.People;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;

/**
 * The templates that a plan offers: its own, and the standard ones that it has not replaced. A standard one is written
 * from a text file for each language, in which "# " starts the title, and "|" a table's header or row.
 */
public final class PlanDocuments {
    private static final String ALLOCATION = Keyword.ALLOCATION.en();
    private static final Map<String, Bilingual> STANDARD = new TreeMap<>(Map.of(
            "named-list", new Bilingual("Named list", "Lista imienna"), "offer", new Bilingual("Offer", "Oferta")));

    /** A4 and the width of its text, in twentieths of a point. */
    private static final int PAGE_WIDTH = 11906;

    private static final int PAGE_HEIGHT = 16838;
    private static final int TEXT_WIDTH = 9026;

    private PlanDocuments() {}

    public record Offered(String name, String title, String kind, boolean standard) {}

    public static List<Offered> offered(Plan plan, Language language) {
        Map<String, Offered> all = new LinkedHashMap<>();
        DocumentTemplate.in(plan.revision())
                .forEach((name, own) -> all.put(name, new Offered(name, own.title(), own.kind(), false)));
        Kind allocation = plan.kinds().get(ALLOCATION);
        if (allocation != null && allocation.facts().fields().containsKey(People.LIST)) {
            STANDARD.forEach(
                    (name, title) -> all.putIfAbsent(name, new Offered(name, title.in(language), ALLOCATION, true)));
        }
        return List.copyOf(all.values());
    }

    public static DocumentTemplate named(Plan plan, String name, Language language) {
        List<Offered> all = offered(plan, language);
        Offered found = all.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN,
                        "unknown-document",
                        Bilingual.of(
                                "%s has no document \"%s\". It has: %s.",
                                "Plan %s nie ma dokumentu „%s”. Dostępne: %s.",
                                plan.id(),
                                Spelling.shortened(name),
                                all.stream().map(Offered::name).collect(Collectors.joining(", ")))));
        String path = DocumentTemplate.path(plan.id(), name);
        return found.standard()
                ? DocumentTemplate.of(name, found.title(), ALLOCATION, standard(name + "." + language.tag()))
                : DocumentTemplate.read(path, plan.revision().file(path));
    }

    private static byte[] standard(String file) {
        try (InputStream in =
                        Objects.requireNonNull(PlanDocuments.class.getResourceAsStream("/documents/" + file + ".txt"));
                XWPFDocument word = new XWPFDocument()) {
            for (String block : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split("\\R\\R", -1)) {
                if (block.startsWith("|")) {
                    table(
                            word,
                            block.lines()
                                    .map(line -> List.of(line.substring(1).split("\\|", -1)))
                                    .toList());
                } else {
                    paragraph(word.createParagraph(), block);
                }
            }
            CTPageSz page = word.getDocument().getBody().addNewSectPr().addNewPgSz();
            page.setW(PAGE_WIDTH);
            page.setH(PAGE_HEIGHT);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            word.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void paragraph(XWPFParagraph paragraph, String block) {
        boolean title = block.startsWith("# ");
        paragraph.setSpacingBefore(title ? 320 : 180);
        XWPFRun run = run(paragraph, title ? 16 : 10, title);
        List<String> lines = block.substring(title ? 2 : 0).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                run.addBreak();
            }
            run.setText(lines.get(i));
        }
        paragraph.setSpacingAfter(120);
    }

    /** The first line gives each column's share of the width, in per cent. */
    private static void table(XWPFDocument word, List<List<String>> lines) {
        List<Integer> widths = lines.get(0).stream()
                .map(share -> Integer.parseInt(share.strip()) * TEXT_WIDTH / 100)
                .toList();
        XWPFTable table = word.createTable(lines.size() - 1, widths.size());
        table.setWidth(TEXT_WIDTH);
        table.setCellMargins(50, 80, 50, 80);
        table.getCTTbl().addNewTblGrid();
        widths.forEach(width -> table.getCTTbl().getTblGrid().addNewGridCol().setW(width));
        table.getRow(0).setRepeatHeader(true);
        for (int row = 1; row < lines.size(); row++) {
            table.getRow(row - 1).setCantSplitRow(true);
            for (int column = 0; column < widths.size(); column++) {
                XWPFTableCell cell = table.getRow(row - 1).getCell(column);
                cell.setWidth(String.valueOf(widths.get(column)));
                run(cell.getParagraphs().get(0), 9, row == 1)
                        .setText(lines.get(row).get(column).strip());
            }
        }
    }

    private static XWPFRun run(XWPFParagraph paragraph, int points, boolean bold) {
        XWPFRun run = paragraph.createRun();
        run.setFontFamily("Arial");
        run.setFontSize(points);
        run.setBold(bold);
        return run;
    }
}
