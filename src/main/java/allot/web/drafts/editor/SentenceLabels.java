package allot.web.drafts.editor;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.Plan;
import allot.plan.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A stored sentence names its values as the rules do. A lawyer sees and types their labels instead. */
record SentenceLabels(Plan plan, Table table) {
    private static final Pattern PLACE = Pattern.compile("\\{(#?)([^{}]+)}");

    Bilingual shown(Bilingual stored) {
        return Bilingual.in(language -> {
            Map<String, String> labels = labels(language);
            return replaced(stored.in(language), name -> labels.getOrDefault(name, name));
        });
    }

    Bilingual stored(Bilingual typed) {
        return Bilingual.in(language -> replaced(typed.in(language), label -> nameOf(label, language)));
    }

    /** Every place that a sentence of this table can have, as it is typed. */
    List<String> places(Language language) {
        return labels(language).values().stream()
                .map(label -> "{" + label + "}")
                .toList();
    }

    /** What stands in braces and names no value. */
    List<String> unknown(String typed, Language language) {
        return PLACE.matcher(typed)
                .results()
                .filter(place -> !labels(language).containsKey(nameOf(place.group(2), language)))
                .map(place -> place.group())
                .toList();
    }

    private String nameOf(String label, Language language) {
        Map<String, String> labels = labels(language);
        return labels.containsKey(label)
                ? label
                : labels.entrySet().stream()
                        .filter(entry -> entry.getValue().equalsIgnoreCase(label.strip()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(label);
    }

    /** A label that could be taken for another value's is left as the name. */
    private Map<String, String> labels(Language language) {
        List<String> names = Stream.of(
                        table.variables().stream(),
                        table.outputs().stream().map(Table.Column::name),
                        Stream.of("participant", "pool", "subject"))
                .flatMap(each -> each)
                .distinct()
                .toList();
        Map<String, String> labels = new LinkedHashMap<>();
        for (String name : names) {
            String label = plan.vocabulary().label(name).in(language);
            boolean clear = label.matches("[^{}#][^{}]*")
                    && names.stream().noneMatch(other -> !other.equals(name) && other.equalsIgnoreCase(label))
                    && labels.values().stream().noneMatch(label::equalsIgnoreCase);
            labels.put(name, clear ? label : name);
        }
        return labels;
    }

    private static String replaced(String sentence, UnaryOperator<String> words) {
        return PLACE.matcher(sentence)
                .replaceAll(
                        place -> Matcher.quoteReplacement("{" + place.group(1) + words.apply(place.group(2)) + "}"));
    }
}
