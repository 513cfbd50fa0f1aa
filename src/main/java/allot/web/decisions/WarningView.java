package allot.web.decisions;

import allot.web.FactNames;
import java.util.List;

/** A warning, with the name and the page of the person whom it is about, if it is about one. */
record WarningView(String message, String clause, String participant, String name, String story) {

    static List<WarningView> all(ShownDecision decided) {
        return decided.decision().warnings().stream()
                .map(warning -> {
                    String participant = warning.participant().orElse("");
                    return new WarningView(
                            FactNames.labelled(warning.message(), decided.wording()),
                            warning.clause(),
                            participant,
                            decided.nameOf(participant),
                            decided.storyOf(participant));
                })
                .distinct()
                .toList();
    }
}
