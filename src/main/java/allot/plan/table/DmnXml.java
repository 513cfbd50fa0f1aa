package allot.plan.table;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.plan.PlanFiles;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the elements of a DMN file of any version. The file may load nothing, and nest only so deep. */
public final class DmnXml {
    private DmnXml() {}

    /** The root element. Refuses with {@code invalid-plan}, naming the file by {@code path}. */
    public static Element parse(String path, String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Limits.NESTING));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            String bare = xml.startsWith("\uFEFF") ? xml.substring(1) : xml;
            return builder.parse(new InputSource(new StringReader(bare))).getDocumentElement();
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw PlanFiles.broken(
                    path,
                    Bilingual.of(
                            "This is not plain XML: %s", "To nie jest zwykły XML: %s", String.valueOf(e.getMessage())));
        }
    }

    /** The {@code text} of the first child of that name; empty where there is none. */
    public static String text(Element parent, String name) {
        return texts(parent, name).stream().findFirst().orElse("");
    }

    public static List<String> texts(Element parent, String name) {
        return children(parent, name).stream().map(DmnXml::text).toList();
    }

    public static String text(Element expression) {
        return children(expression, "text").stream()
                .map(Node::getTextContent)
                .collect(Collectors.joining())
                .strip();
    }

    public static List<Element> children(Element parent, String name) {
        return children(parent).stream()
                .filter(child -> name.equals(child.getLocalName()))
                .toList();
    }

    public static List<Element> children(Element parent) {
        List<Element> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                found.add(element);
            }
        }
        return found;
    }
}
