package allot.cli;

import allot.base.Json;
import allot.base.Language;
import allot.base.Limits;
import allot.decisions.Decided;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.engine.decision.Alternative;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "decide", description = "Decides one case and prints the decision as JSON. Records nothing.")
@SuppressWarnings("NullAway.Init")
final class DecideCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "PLAN", description = Inputs.PLAN)
    String plan;

    @Parameters(index = "1", paramLabel = "KIND", description = "One of its kinds of decision, such as allocation.")
    String kind;

    @Parameters(index = "2", paramLabel = "FILE", description = "The facts as JSON; - for standard input.")
    Path file;

    @Option(names = "--language", description = "en (the default) or pl.")
    Language language = Language.EN;

    @Option(names = "--alternatives", description = "Also say what each other reading would change.")
    boolean alternatives;

    @Override
    public void run() {
        Rulebook book = Inputs.plan(plan);
        JsonNode facts = Json.read(Inputs.file(file, Limits.BODY_BYTES));
        Evaluator evaluator = Evaluator.standalone();
        Decided decided = evaluator.trial(book, kind, facts);
        ObjectNode decision = decided.worded(language);
        if (alternatives) {
            decision.set(
                    "alternatives", Alternative.toJson(evaluator.alternatives(new Decided(book, facts, decision))));
        }
        command.commandLine().getOut().println(decision.toPrettyString());
    }
}
