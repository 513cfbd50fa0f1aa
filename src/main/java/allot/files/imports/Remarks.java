package allot.files.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers the faults and notes of one import, so that all of them are told at once. */
public final class Remarks {
    /** Past this many a list helps nobody, and would cost more than the file did. */
    static final int MOST = 1000;

    private static final int MOST_LISTED = 12;

    private final Map<String, Placed> faults = new LinkedHashMap<>();
    private final List<Notes.Warning> warnings = new ArrayList<>();
    private final List<Notes.SkippedRow> skipped = new ArrayList<>();

    private record Placed(int row, Fault fault) {}

    /** Only the first fault of a place is kept: later ones follow from it. */
    public void fault(int row, String pointer, Bilingual message) {
        faults.putIfAbsent(pointer, new Placed(row, new Fault(pointer, message)));
        if (faults.size() >= MOST) {
            refuseIfFaulty();
        }
    }

    public void warn(String code, Bilingual message) {
        warn(new Notes.Warning(code, message));
    }

    public void warn(Notes.Warning warning) {
        if (warnings.size() < MOST && !warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public void skip(Row row, Bilingual reason) {
        if (skipped.size() >= MOST) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "More than %s rows hold no data. Keep only the table that is needed.",
                            "Ponad %s wierszy nie zawiera danych. Zostaw tylko potrzebną tabelę.", MOST));
        }
        skipped.add(new Notes.SkippedRow(row.number(), quoted(row), reason));
    }

    /** Skips a row that may have been meant as data. */
    public void skipWithWarning(Row row, Bilingual reason) {
        skip(row, reason);
        warn(new Notes.Warning(
                "row-not-read",
                Bilingual.of(
                        "Row %s (\"%s\") was not read: %s.",
                        "Wiersza %s („%s”) nie wczytano: %s.", row.number(), quoted(row), reason),
                Bilingual.of("Row %s was not read: %s.", "Wiersza %s nie wczytano: %s.", row.number(), reason)));
    }

    public void refuseIfFaulty() {
        List<Fault> all = faults.values().stream()
                .sorted(Comparator.comparingInt(Placed::row)
                        .thenComparing(placed -> placed.fault().pointer().length())
                        .thenComparing(placed -> placed.fault().pointer()))
                .map(Placed::fault)
                .toList();
        if (!all.isEmpty()) {
            Bilingual first = all.get(0).message();
            Bilingual detail = all.size() == 1
                    ? first
                    : Bilingual.of("%s Faults in all: %s.", "%s Błędów łącznie: %s.", first, all.size());
            throw new Refusal(Refusal.Reason.INVALID, "invalid-cells", detail, null, all);
        }
    }

    public Notes notes(List<Notes.Column> columns) {
        return new Notes(
                List.copyOf(warnings),
                columns,
                skipped.stream()
                        .sorted(Comparator.comparingInt(Notes.SkippedRow::row))
                        .toList());
    }

    /** A refusal of a file as a whole. */
    public static Refusal refusal(String code, Bilingual why) {
        return Refusal.invalid(code, List.of(new Fault("", why)));
    }

    /** The first few of what may be thousands. */
    public static String listed(Collection<?> items) {
        return items.stream()
                        .limit(MOST_LISTED)
                        .map(item -> Spelling.shortened(item.toString()))
                        .collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? ", … (" + items.size() + ")" : "");
    }

    public static String quoted(Row row) {
        return Spelling.shortened(row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !cell.merged())
                .limit(MOST_LISTED)
                .map(Remarks::quoted)
                .collect(Collectors.joining(" | ")));
    }

    public static String quoted(Cell cell) {
        return Words.line(Spelling.shortened(cell.text()));
    }
}
