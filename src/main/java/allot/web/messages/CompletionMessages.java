package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** What is offered while a formula is typed. */
@MessageBundle(value = "completion", locale = "en")
public interface CompletionMessages {

    String suggestions();

    String suggestionsHelp();

    String functionsHeading();

    String words();

    String conditions();

    String functionRound();

    String functionSeveral();

    String functionRoot();

    String functionPower();

    String functionBetween();

    String functionDate();

    String functionOfDay();

    String functionCount();

    String functionTotal();

    String functionIf();

    String functionFirstGiven();

    String functionOwn();

    String functionPrevious();

    String functionBalance();
}
