package allot.web;

import allot.base.Bilingual;
import allot.plan.Vocabulary;
import allot.plan.Wording;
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
                                ? Bilingual.of("“%s”", "„%s”", vocabulary.label(name.group()))
                                        .in(wording.language())
                                : name.group()));
    }
}
