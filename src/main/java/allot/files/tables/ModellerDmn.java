package allot.files.tables;

import static allot.plan.table.DmnXml.children;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.plan.PlanFiles;
import allot.plan.table.DmnXml;
import allot.plan.table.Table;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;

/**
 * Puts a table as a modeller saved it into the form in which revisions store one. Only an upload passes through here,
 * so a stored revision reads as it always did.
 */
final class ModellerDmn {
    private static final String DEFAULT = "defaultOutputEntry";
    private static final String NOTE = "annotationEntry";
    private static final String POLICY = "hitPolicy";
    private static final Set<String> SINGLE_HIT = Set.of("FIRST", "ANY", "PRIORITY");
    private static final Pattern CITATION = Pattern.compile("(§ ?)?[0-9]\\S{0,39}");

    /** The names of the annotations for the clause and the two sentences. */
    private static final List<Pattern> ANNOTATIONS = List.of(
            Pattern.compile("clauses?|postanowienie|klauzula|paragraf"),
            Pattern.compile("en|.*(english|angielsk).*"),
            Pattern.compile("pl|.*(polish|polsk).*"));

    private final String name;
    private final Table before;
    private final Collection<String> clauses;
    private final Element root;
    private boolean wasOrdered;

    ModellerDmn(String name, String xml, Table before, Collection<String> clauses) {
        this.name = name;
        this.before = before;
        this.clauses = clauses;
        root = DmnXml.parse(name, xml);
        tables(root).forEach(table -> {
            outputs(table);
            annotations(table);
        });
    }

    /** Whether it had a hit policy that picks among rows, and so means the same as UNIQUE only while none overlap. */
    boolean wasOrdered() {
        return wasOrdered;
    }

    String xml() {
        try {
            StringWriter xml = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(xml));
            return xml.toString();
        } catch (TransformerException e) {
            throw PlanFiles.broken(name, Bilingual.of("This is not plain XML.", "To nie jest zwykły XML."));
        }
    }

    /** Whether a row has words in its description, or in an annotation beyond the three. */
    static boolean hasRemarks(Element root, Collection<String> clauses) {
        return tables(root).stream().anyMatch(table -> {
            List<Integer> read = places(table);
            return children(table, "rule").stream().anyMatch(rule -> {
                List<String> notes = DmnXml.texts(rule, NOTE);
                return (!notes.isEmpty()
                                && !description(rule).isEmpty()
                                && citation(rule, clauses).isEmpty())
                        || IntStream.range(0, notes.size())
                                .anyMatch(at ->
                                        !read.contains(at) && !notes.get(at).isEmpty());
            });
        });
    }

    private void outputs(Element table) {
        List<Element> outputs = children(table, "output");
        // The standard lets a lone output go by the name of its decision.
        if (outputs.size() == 1
                && outputs.get(0).getAttribute("name").isEmpty()
                && before.outputs().size() == 1) {
            outputs.get(0).setAttribute("name", before.outputs().get(0).name());
        }
        outputs.forEach(output -> children(output, DEFAULT).stream()
                .filter(entry -> DmnXml.text(entry).isEmpty())
                .forEach(output::removeChild));
        if (SINGLE_HIT.contains(table.getAttribute(POLICY))
                && !before.collects()
                && outputs.stream().allMatch(output -> children(output, DEFAULT).isEmpty())) {
            table.setAttribute(POLICY, "UNIQUE");
            wasOrdered = true;
        }
    }

    private void annotations(Element table) {
        List<Integer> places = places(table);
        for (Element rule : children(table, "rule")) {
            List<String> notes = DmnXml.texts(rule, NOTE);
            if (notes.isEmpty()) {
                continue;
            }
            List<String> old = before.rows().stream()
                    .filter(row -> row.id().equals(rule.getAttribute("id")))
                    .map(row -> List.of(
                            row.clause(), row.sentence().en(), row.sentence().pl()))
                    .findFirst()
                    .orElse(List.of("", "", ""));
            children(rule, NOTE).forEach(rule::removeChild);
            for (int i = 0; i < places.size(); i++) {
                int at = places.get(i);
                String note = at >= 0 && at < notes.size() ? notes.get(at) : old.get(i);
                rule.appendChild(element(rule, NOTE))
                        .appendChild(element(rule, "text"))
                        .setTextContent(i == 0 ? clause(rule, note, old.get(0)) : note);
            }
        }
    }

    /** dmn-js shows a row's description as its only annotation, and keeps the real ones unseen. */
    private String clause(Element rule, String annotated, String old) {
        String described = citation(rule, clauses).orElse(old);
        if (described.equals(old) || described.equals(annotated)) {
            return annotated;
        }
        if (annotated.isEmpty() || annotated.equals(old)) {
            return described;
        }
        throw PlanFiles.broken(
                name,
                Bilingual.of(
                        "The row %s cites %s in its description and %s in its annotation. Keep one.",
                        "Wiersz %s powołuje %s w opisie, a %s w adnotacji. Zostaw jedno.",
                        Spelling.shortened(rule.getAttribute("id")),
                        described,
                        Spelling.shortened(annotated)));
    }

    /** Where the clause and each sentence stand, or -1. Among three, one that was renamed keeps its place. */
    private static List<Integer> places(Element table) {
        List<String> names = children(table, "annotation").stream()
                .map(column -> Words.key(Spelling.shortened(column.getAttribute("name"))))
                .toList();
        List<Integer> places = new ArrayList<>();
        ANNOTATIONS.forEach(wanted -> places.add(IntStream.range(0, names.size())
                .filter(at -> wanted.matcher(names.get(at)).matches())
                .findFirst()
                .orElse(-1)));
        boolean unnamed = places.stream().allMatch(at -> at < 0);
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i) < 0 && !places.contains(i) && (unnamed || names.size() == ANNOTATIONS.size())) {
                places.set(i, i);
            }
        }
        return places;
    }

    private static Optional<String> citation(Element rule, Collection<String> clauses) {
        String typed = description(rule);
        return clauses.contains(typed)
                ? Optional.of(typed)
                : Optional.of(typed).filter(CITATION.asMatchPredicate()).map(cited -> cited.replaceFirst("§ ?", ""));
    }

    private static String description(Element rule) {
        return children(rule, "description").stream()
                .map(each -> Words.line(each.getTextContent()))
                .findFirst()
                .orElse("");
    }

    private static Element element(Element beside, String localName) {
        return beside.getOwnerDocument().createElementNS(beside.getNamespaceURI(), localName);
    }

    private static List<Element> tables(Element root) {
        return children(root, "decision").stream()
                .flatMap(decision -> children(decision, "decisionTable").stream())
                .toList();
    }
}
