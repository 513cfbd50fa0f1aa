package allot.files.regulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An element of a Word file, or the lack of one. Names are local, since Word writes two families of namespaces. */
record WordXml(@Nullable Element element) {
    static final WordXml MISSING = new WordXml(null);

    boolean exists() {
        return element != null;
    }

    String name() {
        return element == null ? "" : element.getLocalName();
    }

    List<WordXml> children() {
        List<WordXml> children = new ArrayList<>();
        for (Node node = element == null ? null : element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new WordXml(child));
            }
        }
        return children;
    }

    Stream<WordXml> all(String name) {
        return children().stream().filter(child -> child.name().equals(name));
    }

    WordXml at(String... path) {
        WordXml found = this;
        for (String name : path) {
            found = found.all(name).findFirst().orElse(MISSING);
        }
        return found;
    }

    /** Empty where it has none. */
    String attribute(String name) {
        return element == null ? "" : element.getAttributeNS(element.getNamespaceURI(), name);
    }

    String value() {
        return attribute("val");
    }

    int number(int otherwise) {
        return NumberUtils.toInt(value(), otherwise);
    }

    boolean isOn() {
        return exists() && !List.of("0", "false", "off").contains(value());
    }

    String text() {
        Node first = element == null ? null : element.getFirstChild();
        return first == null ? "" : Objects.requireNonNullElse(first.getNodeValue(), "");
    }
}
