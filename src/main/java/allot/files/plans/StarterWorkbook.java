package allot.files.plans;

import allot.base.Language;
import allot.base.Resources;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An invented plan in each language, for a lawyer to start from. */
public final class StarterWorkbook {
    private StarterWorkbook() {}

    public static byte[] in(Language language, Map<String, String> common) {
        String markdown = Resources.text("/starter-plan/" + language.tag() + ".md");
        return PlanWorkbookWriter.write(Plan.of(new PlanWorkbookReader(sheets(markdown)).read(common, null)));
    }

    /** Markdown as a workbook: each second-level heading names a sheet, and the table under it is that sheet. */
    public static Spreadsheet sheets(String markdown) {
        List<Sheet> sheets = Pattern.compile("(?m)^## ")
                .splitAsStream("\n" + markdown)
                .skip(1)
                .map(section -> {
                    List<Sheet.Row> rows = new ArrayList<>();
                    section.lines()
                            .filter(line -> line.startsWith("|") && !line.startsWith("|--"))
                            .forEach(line -> rows.add(new Sheet.Row(
                                    rows.size() + 1,
                                    false,
                                    Stream.of(line.substring(1, line.length() - 1)
                                                    .split("\\|", -1))
                                            .map(Cell::of)
                                            .toList())));
                    return new Sheet(section.lines().findFirst().orElse("").strip(), false, rows);
                })
                .toList();
        return new Spreadsheet(Spreadsheet.FileType.XLSX, null, sheets, List.of(), markdown.length());
    }
}
