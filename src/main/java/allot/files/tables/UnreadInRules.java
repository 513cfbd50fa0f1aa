package allot.files.tables;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Spelling;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.sheet.Appearance.Trait;
import allot.files.sheet.Overlay;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import allot.plan.table.DmnXml;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an accepted file of rules shows or hides that its author might have meant as a change. */
public final class UnreadInRules {
    public static final String HIDDEN = "hidden-cells";
    public static final String REMARKS = "remarks-not-read";

    private UnreadInRules() {}

    public static List<Notes.Warning> in(byte[] file, Plan plan) {
        if (DmnFile.isXml(file)) {
            return ModellerDmn.hasRemarks(
                            DmnXml.parse("", DmnFile.text("", file)),
                            plan.clauses().keySet())
                    ? List.of(
                            new Notes.Warning(
                                    REMARKS,
                                    new Bilingual(
                                            "Rows have descriptions or annotations besides their clause and sentences, which were not kept.",
                                            "Wiersze mają opisy lub adnotacje inne niż postanowienie i zdania; nie zostały one zachowane.")))
                    : List.of();
        }
        return inWorkbook(file);
    }

    public static List<Notes.Warning> inWorkbook(byte[] file) {
        List<Notes.Warning> warnings = new ArrayList<>();
        Spreadsheet.read(file).sheets().stream()
                .filter(sheet -> !sheet.hidden())
                .forEach(sheet -> {
                    List<String> hidden = hidden(sheet);
                    if (!hidden.isEmpty()) {
                        warnings.add(warning(
                                HIDDEN,
                                sheet,
                                new Bilingual(
                                        "What is hidden counts like the rest",
                                        "To, co ukryte, liczy się tak jak reszta"),
                                hidden));
                    }
                    sheet.overlays().stream()
                            .map(Overlay::sort)
                            .distinct()
                            .forEach(sort -> warnings.add(warning(REMARKS, sheet, sort.words(), sheet.places(sort))));
                });
        return warnings;
    }

    /** An answer with these warnings, if there are any. */
    public static ObjectNode addedTo(ObjectNode answer, List<Notes.Warning> warnings, Language language) {
        for (Notes.Warning warning : warnings) {
            answer.withArrayProperty("warnings")
                    .addObject()
                    .put("code", warning.code())
                    .put("message", warning.message().in(language));
        }
        return answer;
    }

    /** Allot itself hides the row with a sheet's mark. */
    private static List<String> hidden(Sheet sheet) {
        Stream<String> rows = sheet.rows().stream()
                .filter(row -> row.hidden() || row.cells().stream().anyMatch(cell -> cell.has(Trait.INVISIBLE)))
                .filter(row -> !SheetLayout.MARK.matcher(row.cell(0).text()).matches())
                .map(row -> String.valueOf(row.number()));
        return Stream.concat(rows, sheet.hiddenColumns().stream().map(Sheet::letter))
                .toList();
    }

    private static Notes.Warning warning(String code, Sheet sheet, Bilingual what, List<String> places) {
        return new Notes.Warning(
                code,
                Bilingual.of(
                        "Sheet \"%s\": %s%s.",
                        "Arkusz „%s”: %s%s.",
                        Spelling.shortened(sheet.name()),
                        what,
                        places.isEmpty() ? "" : ": " + Remarks.listed(places)));
    }
}
