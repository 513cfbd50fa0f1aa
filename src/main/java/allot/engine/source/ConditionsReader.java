package allot.engine.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.AtomicExprDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.BindingDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.ConnectiveType;
import org.drools.drl.ast.descr.ConstraintConnectiveDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.OrDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RelationalExprDescr;
import org.drools.drl.parser.DrlExprParser;
import org.drools.drl.parser.DrlExprParserFactory;
import org.drools.drl.parser.DrlParser;
import org.jspecify.annotations.Nullable;

/** Walks the tree that Drools' parser makes of one rule's conditions. */
final class ConditionsReader {
    private static final Set<String> OPERATORS = Set.of("==", "!=", "<", "<=", ">", ">=");

    private final List<FactPattern> premises = new ArrayList<>();
    private final List<FactPattern> matched = new ArrayList<>();
    private final List<FactPattern> all = new ArrayList<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<String> words = new HashSet<>();

    private ConditionsReader() {}

    static RuleConditions read(@Nullable AndDescr when) {
        ConditionsReader reader = new ConditionsReader();
        reader.visit(when, true, true);
        return new RuleConditions(
                List.copyOf(reader.premises),
                List.copyOf(reader.matched),
                List.copyOf(reader.all),
                Set.copyOf(reader.variables),
                Set.copyOf(reader.words));
    }

    /**
     * @param needed whether the rule cannot fire unless this holds
     * @param visible whether the consequence sees what this binds
     */
    private void visit(@Nullable BaseDescr element, boolean needed, boolean visible) {
        if (element instanceof PatternDescr pattern) {
            pattern(pattern, needed, visible);
        } else if (element instanceof ConditionalElementDescr group) {
            boolean and = group instanceof AndDescr;
            for (BaseDescr member : Objects.requireNonNullElse(group.getDescrs(), List.<BaseDescr>of())) {
                visit(
                        member,
                        needed && (and || (group instanceof ExistsDescr && member instanceof PatternDescr)),
                        visible && (and || group instanceof OrDescr));
            }
        }
    }

    private void pattern(PatternDescr written, boolean needed, boolean visible) {
        List<Constraint> constraints = new ArrayList<>();
        for (BaseDescr each : written.getDescrs()) {
            words.addAll(JavaTokens.of(each.getText()));
            DrlExprParser parser = DrlExprParserFactory.getDrlExprParser(DrlParser.DEFAULT_LANGUAGE_LEVEL);
            BaseDescr parsed = parser.parse(each.getText());
            constraints.add(parser.hasErrors() ? new Constraint.Opaque() : constraint(parsed));
            if (visible) {
                bound(parsed).forEach(variables::add);
            }
        }
        FactPattern pattern =
                new FactPattern(written.getObjectType(), written.getIdentifier(), List.copyOf(constraints));
        all.add(pattern);
        if (needed && written.getSource() == null) {
            premises.add(pattern);
        }
        if (visible) {
            matched.add(pattern);
            Stream.ofNullable(written.getIdentifier()).forEach(variables::add);
        }
        if (written.getSource() instanceof AccumulateDescr accumulate) {
            visit(accumulate.getInput(), false, false);
            accumulate.getFunctions().stream()
                    .map(function -> function.getBind())
                    .filter(variable -> visible && variable != null)
                    .forEach(variables::add);
        }
    }

    private static Stream<String> bound(@Nullable BaseDescr expression) {
        if (expression instanceof ConstraintConnectiveDescr group) {
            return group.getDescrs().stream().flatMap(ConditionsReader::bound);
        }
        if (expression instanceof RelationalExprDescr relation) {
            return bound(relation.getLeft());
        }
        return expression instanceof BindingDescr binding ? Stream.of(binding.getVariable()) : Stream.empty();
    }

    private static Constraint constraint(BaseDescr expression) {
        if (expression instanceof ConstraintConnectiveDescr group && !group.isNegated()) {
            List<Constraint> members =
                    group.getDescrs().stream().map(ConditionsReader::constraint).toList();
            if (members.size() == 1) {
                return members.get(0);
            }
            return group.getConnective() == ConnectiveType.OR ? new Constraint.AnyOf(members) : new Constraint.Opaque();
        }
        if (expression instanceof BindingDescr binding) {
            return new Constraint.Binding(binding.getVariable(), binding.getExpression());
        }
        return expression instanceof RelationalExprDescr relation
                        && !relation.isNegated()
                        && OPERATORS.contains(relation.getOperator())
                        && relation.getLeft() instanceof AtomicExprDescr left
                        && relation.getRight() instanceof AtomicExprDescr right
                ? new Constraint.Comparison(left.getExpression(), relation.getOperator(), right.getExpression())
                : new Constraint.Opaque();
    }
}
