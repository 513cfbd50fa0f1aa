package allot.files.documents;

import allot.engine.decision.TraceStep;
import allot.files.documents.Placeholder.Level;
import allot.plan.Plan;
import allot.plan.own.Gives;
import allot.plan.own.Term;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.List;
import java.util.stream.Stream;

/** The steps of an own plan, as its decision's trace recorded them. */
record StepPlaceholders(Plan plan, StepChain chain) {

    /** Those that the result does not show. A check is no value, and neither is a list. */
    Stream<Placeholder> unshown() {
        return chain.steps().stream()
                .filter(step -> !step.gives().contains(Gives.SHOWN) && !step.isCheck() && step.list() == null)
                .map(this::placeholder);
    }

    /** The clauses under which a step's value was worked out; where it has no value, the step's own. */
    static Stream<String> clauses(PaperScope scope, Term term, Level level) {
        List<String> cited = traced(scope, term, level)
                .flatMap(step -> step.clauses().stream())
                .toList();
        return cited.isEmpty() ? ownClause(scope, term) : cited.stream();
    }

    private static Stream<String> ownClause(PaperScope scope, Term term) {
        return Stream.ofNullable(scope.plan().own())
                .map(own -> own.chain(scope.decision().kind()))
                .flatMap(decided -> decided.slot(term.key()).flatMap(decided::stepOf).stream())
                .map(Step::clause);
    }

    private Placeholder placeholder(Step step) {
        Term term = step.slot().term();
        Level level = chain.isPersonal(step.slot()) ? Level.PERSON : Level.CASE;
        return new Placeholder(
                        plan.vocabulary().label(term.key()),
                        level,
                        plan,
                        term.key(),
                        scope -> traced(scope, term, level)
                                .flatMap(each -> PaperScope.at(each.outputs(), List.of(term.key()), item -> true)))
                .withAliases(term.field())
                .withClauses(scope -> clauses(scope, term, level));
    }

    /** A pool's figures would show one person what the others got. */
    private static Stream<TraceStep> traced(PaperScope scope, Term term, Level level) {
        return scope.trace().giving(term.key(), level == Level.PERSON ? scope.person() : null).stream()
                .filter(step -> level == Level.PERSON
                        || scope.person() == null
                        || step.pool().isEmpty());
    }
}
