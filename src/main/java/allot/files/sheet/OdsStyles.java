package allot.files.sheet;

import allot.base.Spelling;
import allot.files.sheet.Styles.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The named styles of an OpenDocument spreadsheet, turned into the numbered ones of {@link Styles}. */
final class OdsStyles {
    private static final int MOST_DIGITS = 30;
    private static final int MOST_ANCESTORS = 10;
    private static final String PARENT = "parent-style-name";
    private static final String FORMAT = "data-style-name";
    private static final String STRIKE = "text-line-through-style";
    private static final String STRIKE_TYPE = "text-line-through-type";
    private static final String CONDITIONAL = "apply-style-name";
    private static final List<String> PROPERTIES = List.of(
            PARENT,
            FORMAT,
            STRIKE,
            STRIKE_TYPE,
            CONDITIONAL,
            "text-position",
            "color",
            "background-color",
            "font-weight",
            "font-style",
            "diagonal-bl-tr",
            "diagonal-tl-br",
            "display");

    private final Styles styles;
    private final Map<String, Map<String, String>> named = new HashMap<>();
    private final Map<String, String> codes = new HashMap<>();
    private final Map<String, Integer> formats = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    OdsStyles(Styles styles) {
        this.styles = styles;
    }

    /** Reads the current element if it is a style. */
    void take(XmlPart xml) throws XMLStreamException {
        String name = xml.attribute("name");
        if (xml.name().equals("style")) {
            Map<String, String> properties = new HashMap<>();
            int depth = xml.depth();
            do {
                PROPERTIES.stream()
                        .filter(property -> !xml.attribute(property).isEmpty())
                        .forEach(property -> properties.put(property, Spelling.shortened(xml.attribute(property))));
            } while (xml.nextWithin(depth));
            named.put(name, Map.copyOf(properties));
        } else if (xml.name().matches("(number|currency|percentage|text)-style")) {
            codes.put(name, code(xml));
        }
        Styles.limit(named.size() + codes.size());
    }

    /** The number of a cell's style. Its type of value decides where the style has no format, or one of another type. */
    int number(String name, String type, String currency) {
        return numbers.computeIfAbsent(name + " " + type + " " + currency, key -> {
            String own = codes.getOrDefault(property(name, FORMAT), "General");
            String code =
                    switch (type) {
                        case "time" -> "[h]:mm";
                        case "percentage" -> own.contains("%") ? own : "General%";
                        case "currency" -> own.contains("[$") ? own : own + "[$" + currency + "]";
                        default -> own;
                    };
            formats.putIfAbsent(code, formats.size());
            int format = formats.getOrDefault(code, 0);
            styles.format(format, code);
            String fill = colour(name, "background-color");
            return styles.style(
                    format,
                    font(name),
                    List.of(Styles.WHITE, "TRANSPARENT").contains(fill) ? "" : fill,
                    isSet(name, "diagonal-bl-tr") || isSet(name, "diagonal-tl-br"));
        });
    }

    Font font(String name) {
        String colour = colour(name, "color");
        return new Font(
                isSet(name, STRIKE) || isSet(name, STRIKE_TYPE),
                !property(name, "text-position").matches("|0%.*"),
                colour.equals("000000") ? "" : colour,
                (isSet(name, "font-weight") ? "b" : "") + (isSet(name, "font-style") ? "i" : ""));
    }

    boolean strikesOnCondition(String name) {
        return font(property(name, CONDITIONAL)).struck();
    }

    boolean hidesSheet(String name) {
        return property(name, "display").equals("false");
    }

    private boolean isSet(String name, String property) {
        return !List.of("", "none", "normal").contains(property(name, property));
    }

    private String colour(String name, String property) {
        return property(name, property).replace("#", "").toUpperCase(Locale.ROOT);
    }

    private String property(String name, String property) {
        Map<String, String> style = named.get(name);
        for (int step = 0; style != null && step < MOST_ANCESTORS; step++) {
            String value = style.get(property);
            if (value != null) {
                return value;
            }
            style = named.get(style.get(PARENT));
        }
        return "";
    }

    /** The same format as Excel writes it. A style for positive numbers comes before the one that names it. */
    private String code(XmlPart xml) throws XMLStreamException {
        boolean percentage = xml.name().startsWith("percentage");
        StringBuilder code = new StringBuilder();
        String positive = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "number" -> code.append(digits(xml));
                case "scientific-number", "fraction" -> code.append("General");
                case "text-content" -> code.append('@');
                case "currency-symbol" -> code.append("[$" + xml.text() + "]");
                case "text" -> code.append(quoted(percentage ? xml.text().replace("%", "") : xml.text()));
                case "map" -> positive = positive == null ? codes.get(xml.attribute(CONDITIONAL)) : positive;
                default -> {}
            }
            Grid.limitLength(code);
        }
        return positive != null
                ? positive
                : (code.chars().allMatch(c -> c == '"') ? ";;;" : code) + (percentage ? "%" : "");
    }

    private static String digits(XmlPart xml) throws XMLStreamException {
        int decimals = Math.min(xml.whole("decimal-places", -1), MOST_DIGITS);
        int whole = Math.min(xml.whole("min-integer-digits", 1), MOST_DIGITS);
        int thousands = Math.min(xml.attribute("display-factor").length(), MOST_DIGITS) / 3;
        StringBuilder digits = new StringBuilder(whole > 0 ? "0".repeat(whole) : "#");
        int places = digits.length();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            // Embedded texts are listed from the left, each with the number of digits after it.
            int after = Math.min(xml.whole("position", 0), places);
            Grid.limitLength(digits.insert(digits.length() - after, quoted(xml.text())));
            places = after;
        }
        return decimals < 0 && whole <= 1
                ? "General"
                : digits + (decimals > 0 ? "." + "0".repeat(decimals) : "") + ",".repeat(thousands);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "") + '"';
    }
}
