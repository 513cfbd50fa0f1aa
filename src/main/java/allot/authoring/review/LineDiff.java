package allot.authoring.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;
import org.jspecify.annotations.Nullable;

/** The runs of lines in which two files differ. */
final class LineDiff implements CommandVisitor<Character> {
    /** The comparison takes time with the square of the lines that differ. */
    private static final int MOST_LINES = 10_000;

    private final List<String> distinct = new ArrayList<>();
    private final Map<String, Character> letters = new HashMap<>();
    private final List<Hunk> hunks = new ArrayList<>();
    private final List<String> removed = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private int line = 1;

    /** The line is where the run starts in the later file. */
    record Hunk(int line, @Nullable String before, @Nullable String after) {}

    private LineDiff() {}

    static List<Hunk> between(String before, String after) {
        if (before.lines().count() + after.lines().count() > MOST_LINES) {
            return before.equals(after) ? List.of() : List.of(new Hunk(1, before, after));
        }
        LineDiff lines = new LineDiff();
        new StringsComparator(lines.spelled(before), lines.spelled(after))
                .getScript()
                .visit(lines);
        lines.endRun();
        return lines.hunks;
    }

    @Override
    public void visitDeleteCommand(Character letter) {
        removed.add(distinct.get(letter));
    }

    @Override
    public void visitInsertCommand(Character letter) {
        added.add(distinct.get(letter));
    }

    @Override
    public void visitKeepCommand(Character letter) {
        endRun();
        line++;
    }

    /** The library compares characters, so each distinct line becomes one. */
    private String spelled(String file) {
        StringBuilder spelled = new StringBuilder();
        for (String each : file.lines().toList()) {
            spelled.append(letters.computeIfAbsent(each, key -> {
                distinct.add(key);
                return (char) (distinct.size() - 1);
            }));
        }
        return spelled.toString();
    }

    private void endRun() {
        if (!removed.isEmpty() || !added.isEmpty()) {
            hunks.add(new Hunk(line, joined(removed), joined(added)));
            line += added.size();
            removed.clear();
            added.clear();
        }
    }

    private static @Nullable String joined(List<String> lines) {
        return lines.isEmpty() ? null : String.join("\n", lines);
    }
}
