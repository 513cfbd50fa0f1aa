package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.files.imports.Remarks;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet.Row;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads identifiers, which spreadsheets take for numbers and days, and so damage. */
final class RosterIds {
    private static final Pattern EXPONENT = Pattern.compile("[0-9]([.,][0-9]+[eE]\\+?|[eE]\\+)[0-9]{1,3}");
    private static final Pattern MONTH = Pattern.compile(
            "[0-9]{1,2}[-.](sty|lut|mar|kwi|maj|cze|lip|sie|wrz|paź|lis|gru|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)");
    private static final Pattern PADDING = Pattern.compile("\\s|(?<![0-9])0+(?=[0-9])|[.,]0+$");
    private static final Pattern LOST =
            Pattern.compile("#{3,}|#N/[AD]!?|#[\\p{Lu}/0]+[!?]|NaN|nan|-?inf|NULL|null|[nN]/[aA]");
    private static final int DIGITS_KEPT = 15;

    private RosterIds() {}

    /** As the sheet shows it, less the apostrophe by which an export keeps it text. */
    static String read(Cell cell) {
        boolean cut = cell.isNumber() && cell.text().replaceFirst("^0+", "").length() > DIGITS_KEPT;
        if (cut
                || cell.type() == Cell.Type.DAY
                || LOST.matcher(cell.text()).matches()
                || EXPONENT.matcher(cell.text()).matches()
                || MONTH.matcher(cell.text()).matches()) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "invalid-cells",
                    Bilingual.of(
                            "\"%s\" is what a program leaves of an identifier that it lost, or took for a number or a day. Format the column as text and enter it again.",
                            "„%s” to pozostałość identyfikatora, który program zgubił albo uznał za liczbę lub datę. Sformatuj kolumnę jako tekst i wpisz go ponownie.",
                            Remarks.quoted(cell)));
        }
        return Words.line(cell.shown()).replaceFirst("^'(?=[^']+$)", "");
    }

    static void warnOfTwins(ArrayNode participants, String key, List<Row> rows, Remarks remarks) {
        Map<String, Row> first = new HashMap<>();
        List<String> twins = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String id = participants.path(i).path(key).asText();
            Row earlier = first.putIfAbsent(PADDING.matcher(Words.plain(id)).replaceAll(""), rows.get(i));
            if (earlier != null && !id.isEmpty()) {
                twins.add(earlier.number() + " = " + rows.get(i).number());
            }
        }
        if (!twins.isEmpty()) {
            remarks.warn(
                    "similar-ids",
                    Bilingual.of(
                            "Identifiers that differ only in case, accents, spaces or zeros were read as different people. Rows: %s.",
                            "Identyfikatory różniące się tylko wielkością liter, ogonkami, spacjami lub zerami wczytano jako różne osoby. Wiersze: %s.",
                            Remarks.listed(twins)));
        }
    }
}
