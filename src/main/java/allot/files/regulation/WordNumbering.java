package allot.files.regulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The numbers that Word puts before paragraphs. A file holds only the rules for them, so they are counted here as Word does. */
final class WordNumbering {
    static final int LETTERS = 26;

    private static final int LEVELS = 9;
    private static final int MOST_BASE_STYLES = 20;
    private static final int HIGHEST = 3999;
    private static final int LONGEST_PATTERN = 100;
    private static final Pattern PLACE = Pattern.compile("%([1-9])");
    private static final List<String> UNITS = List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");

    private final Map<String, WordXml> styles;
    private final Map<String, WordXml> lists;
    private final Map<String, WordXml> definitions;

    /** By definition: lists that share one count on from each other, unless they override its start. */
    private final Map<String, @Nullable Integer[]> counters = new HashMap<>();

    private final Set<String> restarted = new HashSet<>();

    WordNumbering(WordXml numbering, WordXml styles) {
        this.styles = byId(styles, "style", "styleId");
        this.lists = byId(numbering, "num", "numId");
        this.definitions = byId(numbering, "abstractNum", "abstractNumId");
    }

    static String roman(int number) {
        String tens =
                UNITS.get(number / 10 % 10).replace('x', 'c').replace('v', 'l').replace('i', 'x');
        return "c".repeat(number / 100) + tens + UNITS.get(number % 10);
    }

    boolean isOfContents(WordXml properties) {
        return style(properties.at("pStyle").value()).at("name").value().matches("(?i)toc (\\d|heading)");
    }

    /** Counts a paragraph with these properties, and gives its number; empty where it has none. */
    String next(WordXml properties) {
        String listId = inherited(properties, "numId").value();
        WordXml list = lists.getOrDefault(listId, WordXml.MISSING);
        WordXml definition = definitionOf(list);
        int level = levelOf(properties, definition);
        if (!definition.exists() || level < 0 || level >= LEVELS) {
            return "";
        }
        @Nullable
        Integer[] counts = counters.computeIfAbsent(definition.attribute("abstractNumId"), id -> new Integer[LEVELS]);
        WordXml override = atLevel(list, "lvlOverride", level).at("startOverride");
        Integer last = override.exists() && restarted.add(listId + "/" + level) ? null : counts[level];
        counts[level] = last == null ? start(list, definition, level) : last + 1;
        for (int other = 0; other < LEVELS; other++) {
            if (other < level && counts[other] == null) {
                counts[other] = start(list, definition, other);
            } else if (other > level
                    && level < format(list, definition, other).at("lvlRestart").number(LEVELS)) {
                counts[other] = null;
            }
        }
        WordXml own = format(list, definition, level);
        String pattern = own.at("lvlText").value();
        if (own.at("numFmt").value().equals("bullet") || pattern.length() > LONGEST_PATTERN) {
            return "–";
        }
        return PLACE.matcher(pattern).replaceAll(place -> {
            int named = Integer.parseInt(place.group(1)) - 1;
            String style = own.at("isLgl").isOn()
                    ? "decimal"
                    : format(list, definition, named).at("numFmt").value();
            return written(Objects.requireNonNullElse(counts[named], 0), style);
        });
    }

    private int levelOf(WordXml properties, WordXml definition) {
        String style = properties.at("pStyle").value();
        int linked = definition
                .all("lvl")
                .filter(level -> !style.isEmpty() && level.at("pStyle").value().equals(style))
                .map(level -> NumberUtils.toInt(level.attribute("ilvl")))
                .findFirst()
                .orElseGet(() -> inherited(properties, "ilvl").number(0));
        return properties.at("numPr", "ilvl").number(linked);
    }

    /** A definition may only point at a list style, whose own list has the real one. */
    private WordXml definitionOf(WordXml list) {
        WordXml named = definitions.getOrDefault(list.at("abstractNumId").value(), WordXml.MISSING);
        String linked = style(named.at("numStyleLink").value())
                .at("pPr", "numPr", "numId")
                .value();
        return definitions.getOrDefault(
                lists.getOrDefault(linked, WordXml.MISSING).at("abstractNumId").value(), named);
    }

    private WordXml inherited(WordXml properties, String name) {
        WordXml found = properties.at("numPr", name);
        WordXml style = style(properties.at("pStyle").value());
        for (int i = 0; !found.exists() && style.exists() && i < MOST_BASE_STYLES; i++) {
            found = style.at("pPr", "numPr", name);
            style = style(style.at("basedOn").value());
        }
        return found;
    }

    private WordXml style(String id) {
        return styles.getOrDefault(id, WordXml.MISSING);
    }

    private static int start(WordXml list, WordXml definition, int level) {
        return atLevel(list, "lvlOverride", level)
                .at("startOverride")
                .number(format(list, definition, level).at("start").number(0));
    }

    private static WordXml format(WordXml list, WordXml definition, int level) {
        WordXml overridden = atLevel(list, "lvlOverride", level).at("lvl");
        return overridden.exists() ? overridden : atLevel(definition, "lvl", level);
    }

    private static WordXml atLevel(WordXml parent, String name, int level) {
        return parent.all(name)
                .filter(each -> each.attribute("ilvl").equals(String.valueOf(level)))
                .findFirst()
                .orElse(WordXml.MISSING);
    }

    private static String written(int number, String style) {
        if (number < 1 || number > HIGHEST) {
            return String.valueOf(number);
        }
        String small =
                switch (style) {
                    case "lowerLetter", "upperLetter" ->
                        Character.toString('a' + (number - 1) % LETTERS).repeat(1 + (number - 1) / LETTERS);
                    case "lowerRoman", "upperRoman" -> roman(number);
                    case "none" -> "";
                    default -> String.valueOf(number);
                };
        return style.startsWith("upper") ? small.toUpperCase(Locale.ROOT) : small;
    }

    private static Map<String, WordXml> byId(WordXml root, String name, String id) {
        return root.all(name)
                .filter(each -> !each.attribute(id).isEmpty())
                .collect(Collectors.toMap(each -> each.attribute(id), each -> each, (first, later) -> first));
    }
}
