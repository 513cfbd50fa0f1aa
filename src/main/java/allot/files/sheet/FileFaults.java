package allot.files.sheet;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.util.List;

/** The refusals of a file as a whole. */
final class FileFaults {
    private FileFaults() {}

    static void limit(long found, int most, Bilingual ofWhat) {
        if (found > most) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "The file has more than %s %s. Keep only the table that is needed.",
                            "Plik ma ponad %s %s. Zostaw w nim tylko potrzebną tabelę.",
                            Bilingual.in(language -> language.number(most)),
                            ofWhat));
        }
    }

    static Refusal unreadable(Bilingual why) {
        return Refusal.invalid("unreadable-file", List.of(new Refusal.Fault("", why)));
    }

    static Refusal damaged() {
        return unreadable(Bilingual.of(
                "The file is damaged or cut short. Open it in a spreadsheet and save it again as XLSX or CSV.",
                "Plik jest uszkodzony lub niepełny. Otwórz go w arkuszu i zapisz ponownie jako XLSX albo CSV."));
    }

    static Refusal encrypted() {
        return unreadable(Bilingual.of(
                "The workbook is encrypted. Save a copy without a password.",
                "Skoroszyt jest zaszyfrowany. Zapisz kopię bez hasła."));
    }

    static Refusal foreign(String format) {
        return unreadable(Bilingual.of(
                "This is a file of another format (%s). Save the table as XLSX, XLS, ODS or CSV.",
                "To plik w innym formacie (%s). Zapisz tabelę jako XLSX, XLS, ODS albo CSV.", format));
    }
}
