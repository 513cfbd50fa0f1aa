package allot.authoring.start;

import allot.plan.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The series of a plan: the values of a fact that each imply a period. */
public final class PlanSeries {
    private static final Pattern NAME = Pattern.compile("\\p{Lu}[\\p{Lu}\\d]{0,9}");
    private static final Pattern COMMENT = Pattern.compile("//.*|(?s:/\\*.*?\\*/)");

    private PlanSeries() {}

    /** The period of each. */
    public static Map<String, String> of(Plan plan) {
        Map<String, String> series = new LinkedHashMap<>();
        plan.manifest().kinds().values().stream()
                .flatMap(kind -> Stream.ofNullable(kind.periodFrom()))
                .forEach(from -> series.putAll(from.periods()));
        return series;
    }

    static List<String> ofPeriod(Plan plan, String period) {
        return of(plan).entrySet().stream()
                .filter(series -> series.getValue().equals(period))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The new name for each of {@code asked}, none of which may be {@code taken}. */
    static Map<String, String> named(
            Map<String, String> typed, List<String> asked, Set<String> taken, TypedFaults faults) {
        faults.onlyAmong("/series", typed.keySet(), asked);
        Map<String, String> names = new LinkedHashMap<>();
        for (String old : asked) {
            String name = typed.getOrDefault(old, "").strip().toUpperCase(Locale.ROOT);
            if (!NAME.matcher(name).matches()) {
                faults.add(
                        "/series/" + old,
                        "Name the series with a letter, and up to nine more letters or digits.",
                        "Nazwij serię literą, po której może być do dziewięciu liter lub cyfr.");
            } else if (taken.contains(name) || names.containsValue(name)) {
                faults.add("/series/" + old, "Another series is called %s.", "Inna seria nazywa się już %s.", name);
            }
            names.put(old, name);
        }
        return names;
    }

    /** A period, a year or a series that the plan's own DRL spells out, and that therefore no edit can change. */
    static Optional<String> fixedInDrl(Plan plan) {
        List<String> periods = plan.manifest().periods();
        String code = plan.revision().paths(plan.id(), ".drl").stream()
                .map(path -> COMMENT.matcher(plan.revision().file(path)).replaceAll(""))
                .collect(Collectors.joining("\n"));
        Set<Integer> years =
                periods.stream().flatMapToInt(YearShift::yearsIn).boxed().collect(Collectors.toSet());
        return Stream.concat(
                        Stream.concat(periods.stream(), of(plan).keySet().stream())
                                .filter(name -> code.contains('"' + name + '"')),
                        YearShift.yearsIn(code).filter(years::contains).mapToObj(String::valueOf))
                .findFirst();
    }
}
