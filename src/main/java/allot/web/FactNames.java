package allot.web;

import allot.plan.Vocabulary;
import allot.plan.Wording;
import allot.web.messages.Messages;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sentence about faulty facts names them as a program would. A person knows them by their labels. */
public final class FactNames {

    private static final Pattern NAME = Pattern.compile("\\b[a-z]+[A-Z][A-Za-z]*\\b");

    private FactNames() {}

    public static String labelled(String sentence, Wording wording) {
        Vocabulary vocabulary = wording.plan().vocabulary();
        return NAME.matcher(sentence)
                .replaceAll(name -> Matcher.quoteReplacement(
                        vocabulary.names().containsKey(name.group())
                                ? Messages.common(wording.language())
                                        .quoted(vocabulary.label(name.group()).in(wording.language()))
                                : name.group()));
    }
}
