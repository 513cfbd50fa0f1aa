package allot.engine.choices;

import allot.engine.source.DrlFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which members a result is sure to have, over one revision or several.
 *
 * @param declared by the path of an object, its lists and its fields that cannot be null
 * @param lacking the paths of those that some revision with that object does not declare
 */
public record ResultMembers(Map<String, Set<String>> declared, Set<String> lacking) {
    private static final Set<String> NEVER_NULL = Set.of("long", "boolean");

    static ResultMembers of(List<DrlFile> files) {
        Map<String, Set<String>> declared = new HashMap<>();
        Set<String> ofResult = declared.computeIfAbsent(DecisionChoices.RESULT, path -> new HashSet<>());
        for (DrlFile.Type type :
                files.stream().flatMap(file -> file.types().stream()).toList()) {
            String list = type.result();
            if (list != null) {
                Set<String> names = ofResult;
                if (!list.isEmpty()) {
                    ofResult.add(list);
                    names = declared.computeIfAbsent(DecisionChoices.RESULT + list + "/", path -> new HashSet<>());
                }
                type.fields().stream()
                        .filter(field -> NEVER_NULL.contains(field.type()))
                        .map(DrlFile.Member::name)
                        .forEach(names::add);
            }
        }
        return new ResultMembers(declared, Set.of());
    }

    ResultMembers or(ResultMembers other) {
        Map<String, Set<String>> all = new HashMap<>(other.declared);
        all.putAll(declared);
        Set<String> uncertain = new HashSet<>(lacking);
        uncertain.addAll(other.lacking);
        declared.forEach((object, names) -> {
            Set<String> others = other.declared.getOrDefault(object, names);
            Stream.concat(names.stream(), others.stream())
                    .filter(name -> !names.contains(name) || !others.contains(name))
                    .forEach(name -> uncertain.add(object + name));
        });
        return new ResultMembers(all, uncertain);
    }
}
