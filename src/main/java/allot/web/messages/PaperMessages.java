package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts about a plan's Word templates, and the papers made from them. */
@MessageBundle(value = "papers", locale = "en")
public interface PaperMessages {

    String documents();

    String templates();

    String templatesHint();

    String standard();

    String previewWith();

    String usualExample();

    String preview();

    String downloadTemplate();

    String downloadEarlier();

    String removeTemplate();

    String noTemplates();

    String addTemplate();

    String addHint();

    String title();

    String filledFrom();

    String recipients();

    String asReplaced();

    String isFor(String recipients);

    String wordFile();

    String upload();

    String placeholders();

    String placeholdersHint();

    String listsHint();

    String placeholder();

    String about();

    String otherForms();

    String aPerson();

    String theDecision();

    String inWord(String title);

    String reviewLead();

    String reviewText();

    String reviewAlsoApproved(int count);
}
