package allot.web;

import allot.plan.Vocabulary;
import allot.plan.Wording;
import allot.web.messages.Messages;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sentence about faulty facts names them as a program would. A person knows them by their labels,
 * which an own plan's sentences have already. */
public final class FactNames {

    private static final Pattern NAME = Pattern.compile("\\b[a-z]+[A-Z][A-Za-z]*\\b");

    private FactNames() {}

    public static String labelled(String sentence, Wording wording) {
        if (wording.plan().own() != null) {
            return sentence;
        }
        Vocabulary vocabulary = wording.plan().vocabulary();
        return NAME.matcher(sentence)
                .replaceAll(name -> Matcher.quoteReplacement(
                        vocabulary.names().containsKey(name.group())
                                ? Messages.common(wording.language())
                                        .quoted(vocabulary.label(name.group()).in(wording.language()))
                                : name.group()));
    }
}
