package allot.authoring.merge;

import allot.authoring.merge.Conflict.Spot;
import allot.base.Bilingual;
import allot.base.Json;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** The conflicts of one form, whose fields are plain text. Each is asked about, and the save then {@link #requireSettled}. */
public final class FormConflicts {
    /** After a field's name, the field for it in the plan's other language. */
    public static final String TRANSLATED = "Translated";

    private final ThreeWayMerge merge;
    private final Spot form;

    /** {@code subject} is what the form is about within its section; it may be empty. */
    public FormConflicts(ConflictChoices choices, Bilingual section, Bilingual subject) {
        this.merge = new ThreeWayMerge(choices);
        this.form = new Spot("", section, subject);
    }

    /** A field by the name that it has in the plan's files. */
    public static Bilingual label(String field) {
        return field.endsWith(TRANSLATED)
                ? Bilingual.of("%s (translation)", "%s (tłumaczenie)", label(Strings.CS.removeEnd(field, TRANSLATED)))
                : EntryWords.label(field);
    }

    /** Those that are filled in, one to a line. */
    public static Bilingual lines(Map<String, String> fields, Function<String, Bilingual> label) {
        return Bilingual.joined(
                "\n",
                fields.entrySet().stream()
                        .filter(field -> !field.getValue().isEmpty())
                        .map(field -> Bilingual.of(
                                "%s: %s", "%s: %s", label.apply(field.getKey()), words(field.getValue()))));
    }

    /** Of one field, which both have changed in different ways. */
    public boolean keepsMine(Bilingual field, String was, String mine, String theirs) {
        Sides<String> sides = new Sides<>(was, mine, theirs);
        return merge.keepsMine(form.at(field), sides, sides.map(FormConflicts::words));
    }

    /** Of a part that one of the two has removed, and which is null on that side. */
    public boolean keepsMine(Bilingual part, @Nullable Bilingual mine, @Nullable Bilingual theirs) {
        Sides<Bilingual> sides = new Sides<>(null, mine, theirs);
        return merge.keepsMine(form.at(part), sides, sides);
    }

    /** Of the form's whole subject, which is null on a side that has removed it. Refuses until there is a choice. */
    public boolean settlesForMine(@Nullable Bilingual mine, @Nullable Bilingual theirs) {
        Sides<Bilingual> sides = new Sides<>(null, mine, theirs);
        boolean kept = merge.keepsMine(form, sides, sides);
        requireSettled();
        return kept;
    }

    public void requireSettled() {
        merge.requireSettled();
    }

    private static Bilingual words(String value) {
        return EntryWords.value(Json.value(value));
    }
}
