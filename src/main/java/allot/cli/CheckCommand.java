package allot.cli;

import allot.base.Language;
import allot.base.Refusal;
import allot.decisions.Evaluator;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.check.ScenarioRun;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Checks the plans of a rules folder: clauses, words, gaps, overlaps and scenarios.")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "RULES_FOLDER", description = "The folder that holds common/ and a folder for each plan.")
    Path folder;

    @Option(names = "--plan", description = "Check only this plan.")
    @Nullable
    String only;

    @Option(
            names = "--coverage",
            description = "Also list the plan's rules, rows and clauses that no scenario reaches.")
    boolean coverage;

    @Option(names = "--language", description = "en (the default) or pl.")
    Language language = Language.EN;

    @Override
    public Integer call() {
        List<Revision> revisions = RulesFolder.read(folder);
        Plans plans = new Plans(new Engine(), revisions);
        boolean passed = true;
        for (String plan : only == null ? plans.ids() : List.of(only)) {
            passed &= check(plans, plan, command.commandLine().getOut());
        }
        return passed ? 0 : 1;
    }

    private boolean check(Plans plans, String plan, PrintWriter out) {
        try {
            PlanCheck check = Evaluator.standalone().check(plans.current(plan));
            print(plan, check.allFindings(), out);
            if (coverage) {
                check.unfired().stream()
                        .filter(rule -> rule.path().startsWith(plan + "/"))
                        .forEach(rule -> out.printf("%s: no scenario fires %s%n", plan, rule.id()));
                check.clauses().stream()
                        .filter(use -> use.scenarios() == 0
                                && use.clause().decidesSomething()
                                && use.clause().note() == null)
                        .forEach(use -> out.printf(
                                "%s: no scenario reaches clause %s%n",
                                plan, use.clause().id()));
            }
            long passed = check.scenarios().stream().filter(ScenarioRun::passed).count();
            out.printf(
                    "%s: %s, %d of %d scenarios pass%n",
                    plan,
                    check.passes() ? "OK" : "REJECTED",
                    passed,
                    check.scenarios().size());
            return check.passes();
        } catch (Refusal refusal) {
            print(plan, PlanFinding.of(refusal), out);
            out.printf("%s: REJECTED%n", plan);
            return false;
        }
    }

    private void print(String plan, List<PlanFinding> findings, PrintWriter out) {
        findings.forEach(finding -> out.printf(
                "%s: [%s] %s: %s%n",
                plan, finding.code(), finding.where(), finding.message().in(language)));
    }
}
