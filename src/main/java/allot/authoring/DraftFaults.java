package allot.authoring;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.notation.Words;
import java.util.List;

/** What the parts of this package refuse in the same words. */
public final class DraftFaults {
    public static final Bilingual OUT_OF_DATE = new Bilingual(
            "Another revision was published after this draft began. Bring the draft up to date, and review it again.",
            "Po utworzeniu tego projektu opublikowano inną wersję reguł. Zaktualizuj projekt i przejrzyj go ponownie.");

    private DraftFaults() {}

    public static Refusal at(String pointer, String en, String pl, Object... arguments) {
        return Refusal.invalid("invalid-edit", List.of(new Fault(pointer, Bilingual.of(en, pl, arguments))));
    }

    public static Refusal conflict(String code, Bilingual detail) {
        return new Refusal(Refusal.Reason.CONFLICT, code, detail);
    }

    /** Words that must be given, on one line. */
    public static String line(String pointer, String typed, int longest) {
        String line = Words.line(limited(pointer, typed, longest));
        if (line.isEmpty()) {
            throw at(pointer, "This must not be empty.", "To pole nie może być puste.");
        }
        return line;
    }

    public static Bilingual line(String pointer, Bilingual typed, int longest) {
        return new Bilingual(line(pointer + "/en", typed.en(), longest), line(pointer + "/pl", typed.pl(), longest));
    }

    public static String limited(String pointer, String typed, int longest) {
        if (typed.length() > longest) {
            throw at(pointer, "This has at most %s characters.", "To pole ma najwyżej %s znaków.", longest);
        }
        if (typed.codePoints()
                .anyMatch(point ->
                        Character.getType(point) == Character.SURROGATE || point == 0xFFFE || point == 0xFFFF)) {
            throw at(pointer, "This holds a broken character.", "To pole zawiera uszkodzony znak.");
        }
        return typed;
    }
}
