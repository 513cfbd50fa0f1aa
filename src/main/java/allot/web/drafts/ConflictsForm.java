package allot.web.drafts;

import allot.authoring.merge.Conflict;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.ConflictSide;
import allot.authoring.merge.Conflicts;
import allot.base.Bilingual;
import allot.base.Language;
import allot.files.sheet.Spreadsheet;
import allot.web.Submission;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The page on which conflicts are settled one by one. It carries the form that met them, and sends it again with the
 * choices, so the server keeps nothing meanwhile.
 */
record ConflictsForm(String address, boolean ofUpdate, List<Choice> choices, List<Carried> carried) {
    private static final String SIDE = "side/";
    private static final String ALL = "side-of-all";
    private static final String FILE = "file";
    private static final String CARRIED_FILE = "carried-file";

    /** A field of a form has a limit, so a file goes in parts. */
    private static final int PART = 1_000_000;

    /** A side that lacks the thing is null. {@code kept} is the name of a {@link ConflictSide}, or empty. */
    record Choice(
            String field,
            String section,
            String place,
            @Nullable String was,
            @Nullable String mine,
            @Nullable String theirs,
            String kept) {
        public boolean mineIsGone() {
            return mine == null;
        }

        public boolean theirsIsGone() {
            return theirs == null;
        }
    }

    record Carried(String name, String value) {}

    static ConflictsForm of(Conflicts conflicts, String address, Submission sent, Language language) {
        List<Carried> carried = new ArrayList<>();
        sent.fields().keySet().stream()
                .filter(name -> !List.of("csrf", "form-id", ALL).contains(name) && !name.startsWith(SIDE))
                .forEach(name -> sent.values(name).forEach(value -> carried.add(new Carried(name, value))));
        for (Submission.Upload upload : sent.uploads(FILE, Spreadsheet.MOST_BYTES)) {
            String file = Base64.getEncoder().encodeToString(upload.bytes());
            for (int from = 0; from < file.length(); from += PART) {
                carried.add(new Carried(CARRIED_FILE, file.substring(from, Math.min(from + PART, file.length()))));
            }
        }
        return new ConflictsForm(
                address,
                conflicts.ofUpdate(),
                conflicts.all().stream()
                        .map(conflict -> choice(conflict, language))
                        .toList(),
                carried);
    }

    /** Of the conflicts that the page showed: one that has arisen since stays open. */
    static ConflictChoices chosen(Submission sent) {
        Optional<ConflictSide> all = side(sent.value(ALL));
        Map<String, ConflictSide> sides = new HashMap<>();
        for (String field : sent.values(SIDE)) {
            all.or(() -> side(sent.value(field)))
                    .ifPresent(side -> sides.put(StringUtils.substringAfter(field, SIDE), side));
        }
        return new ConflictChoices(sides, null);
    }

    /** The file that the page carried, if it did. */
    static Optional<byte[]> file(Submission sent) {
        try {
            return Optional.of(String.join("", sent.values(CARRIED_FILE)))
                    .filter(file -> !file.isEmpty())
                    .map(Base64.getDecoder()::decode);
        } catch (IllegalArgumentException garbled) {
            return Optional.empty();
        }
    }

    private static Optional<ConflictSide> side(String name) {
        return Stream.of(ConflictSide.values())
                .filter(side -> side.name().equals(name))
                .findFirst();
    }

    private static Choice choice(Conflict conflict, Language language) {
        return new Choice(
                SIDE + conflict.id(),
                conflict.spot().section().in(language),
                conflict.spot().place().in(language),
                in(language, conflict.was()),
                in(language, conflict.mine()),
                in(language, conflict.theirs()),
                Objects.toString(conflict.kept(), ""));
    }

    private static @Nullable String in(Language language, @Nullable Bilingual words) {
        return words == null ? null : words.in(language);
    }
}
