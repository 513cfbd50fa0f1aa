package allot.web.clauses;

import allot.authoring.clauses.ClauseEdits;
import allot.files.regulation.ClauseSplitter;
import allot.files.regulation.Passage;
import allot.web.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/** A regulation's passages while the lawyer corrects how it was split. Only the form holds them. */
record SplitForm(List<Passage> passages, int focus, boolean newSummaries) {
    private static final Pattern ACTION = Pattern.compile("(join|split):(\\d{1,4})");

    static SplitForm sent(Submission sent) {
        int count = Math.min(NumberUtils.toInt(sent.value("passages")), 2 * ClauseSplitter.MOST_CLAUSES);
        return new SplitForm(
                IntStream.range(0, count)
                        .mapToObj(i -> new Passage(
                                ClauseEdits.idOf(sent.value("id-" + i)),
                                sent.value("printed-" + i),
                                sent.value("text-" + i).replace("\r\n", "\n"),
                                !sent.value("out-" + i).isEmpty(),
                                !sent.value("gap-" + i).isEmpty()))
                        .toList(),
                -1,
                !sent.value("new-summaries").isEmpty());
    }

    /** After a press of Join or Split. A text is split at the caret, or else at its first line break. */
    SplitForm edited(String action, int caret) {
        Matcher edit = ACTION.matcher(action);
        int at = edit.matches() ? Integer.parseInt(edit.group(2)) : passages.size();
        if (at >= passages.size() || action.matches("join:0+")) {
            return this;
        }
        List<Passage> changed = new ArrayList<>(passages);
        Passage passage = changed.remove(at);
        if (edit.group(1).equals("join")) {
            changed.set(at - 1, changed.get(at - 1).joinedWith(passage));
            return new SplitForm(changed, at - 1, newSummaries);
        }
        String text = passage.text();
        int offset = caret > 0 && caret < text.stripTrailing().length()
                ? caret
                : text.stripTrailing().indexOf('\n');
        changed.addAll(at, passage.splitAt(offset > 0 ? offset : text.length()));
        return new SplitForm(changed, at + 1, newSummaries);
    }
}
