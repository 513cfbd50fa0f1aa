package allot.files.dmn;

import allot.base.Limits;
import allot.plan.Format;
import allot.plan.table.DmnXml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The types that a DMN file names, with its item definitions followed to their ends. */
final class DmnTypes {
    private static final Map<String, Format> BUILT_IN = Map.of(
            "number",
            Format.NUMBER,
            "integer",
            Format.NUMBER,
            "long",
            Format.NUMBER,
            "double",
            Format.NUMBER,
            "decimal",
            Format.NUMBER,
            "string",
            Format.TEXT,
            "boolean",
            Format.FLAG,
            "date",
            Format.DAY);

    private final Map<String, Element> definitions = new HashMap<>();

    /**
     * @param format null for a structure, and for a type that is not stated or that Allot does not have
     * @param name the built-in type that it ends in, or empty
     * @param allowed the unary tests that its values must pass, or empty
     */
    record Type(@Nullable Format format, String name, String allowed, boolean collection, List<Element> components) {
        boolean isUnstated() {
            return components.isEmpty() && (name.isEmpty() || name.equalsIgnoreCase("any"));
        }
    }

    DmnTypes(Element root) {
        DmnXml.children(root, "itemDefinition").forEach(item -> definitions.put(item.getAttribute("name"), item));
    }

    Type named(String typeRef) {
        return named(typeRef, 0);
    }

    Type of(Element item) {
        return of(item, 0);
    }

    private Type named(String typeRef, int depth) {
        String name = typeRef.strip().replaceFirst("^\\w+:", "");
        Element item = definitions.get(name);
        return item == null || depth > Limits.NESTING
                ? new Type(BUILT_IN.get(name), name, "", false, List.of())
                : of(item, depth + 1);
    }

    private Type of(Element item, int depth) {
        Type base = named(
                DmnXml.children(item, "typeRef").stream()
                        .map(Node::getTextContent)
                        .findFirst()
                        .orElse(""),
                depth);
        String allowed = Stream.of(
                        DmnXml.text(item, "typeConstraint"), DmnXml.text(item, "allowedValues"), base.allowed())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        List<Element> components = DmnXml.children(item, "itemComponent");
        return new Type(
                base.format(),
                base.name(),
                allowed,
                base.collection() || item.getAttribute("isCollection").equals("true"),
                components.isEmpty() ? base.components() : components);
    }
}
