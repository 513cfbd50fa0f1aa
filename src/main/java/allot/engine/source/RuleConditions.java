package allot.engine.source;

import java.util.List;
import java.util.Set;

/**
 * The {@code when} of a rule.
 *
 * @param premises the facts that it cannot fire without: none that is negated, accumulated, computed or one of several
 * @param matched the patterns whose variables its consequence sees
 * @param all every pattern, wherever it stands
 * @param variables the names of those variables, with their {@code $}
 * @param words every word of every constraint
 */
public record RuleConditions(
        List<FactPattern> premises,
        List<FactPattern> matched,
        List<FactPattern> all,
        Set<String> variables,
        Set<String> words) {}
