package allot.files.regulation;

import allot.base.Bilingual;
import allot.base.notation.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The text of a DOCX file as Word shows it with every tracked change accepted, each paragraph after its number. */
public final class WordText {
    public static final int MOST_BYTES = 10 * 1024 * 1024;

    private static final int DEEPEST = 100;
    private static final int SHORTEST_CLAUSE_IN_A_CELL = 40;
    private static final int RAISED_HALF_POINTS = 5;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final WordNumbering numbering;
    private final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
    private final StringBuilder paragraph = new StringBuilder();
    private final List<String> lines = new ArrayList<>();
    private long characters;

    /** Where the text differs from what the file holds. */
    public enum Caveat {
        TRACKED_CHANGES,
        FOOTNOTES,
        DRAWINGS,
        HIDDEN_TEXT
    }

    private WordText(WordFile file) {
        numbering = new WordNumbering(file.numbering(), file.styles());
        walk(file.body(), lines, 0);
    }

    /** Refuses what is no DOCX file, or unpacks to too much. */
    public static WordText read(byte[] bytes) {
        return new WordText(WordFile.open(bytes));
    }

    public String text() {
        return String.join("\n", lines);
    }

    public Set<Caveat> caveats() {
        return caveats;
    }

    private void walk(WordXml parent, List<String> into, int depth) {
        if (depth > DEEPEST) {
            throw WordFile.notWord();
        }
        for (WordXml part : parent.children()) {
            switch (part.name()) {
                case "p" -> paragraph(part, into, depth + 1);
                case "tr" -> row(part, into, depth + 1);
                case "r" -> run(part, into, depth + 1);
                case "t" -> paragraph.append(part.text());
                case "tab", "ptab" -> paragraph.append(' ');
                case "br", "cr" -> paragraph.append('\n');
                case "noBreakHyphen" -> paragraph.append('-');
                case "del", "moveFrom" -> caveats.add(Caveat.TRACKED_CHANGES);
                case "ins", "moveTo" -> {
                    caveats.add(Caveat.TRACKED_CHANGES);
                    walk(part, into, depth + 1);
                }
                case "footnoteReference", "endnoteReference" -> caveats.add(Caveat.FOOTNOTES);
                // An equation's letters, without its bars and powers, would be another formula.
                case "drawing", "pict", "object", "oMath", "sym", "altChunk" -> {
                    caveats.add(Caveat.DRAWINGS);
                    paragraph.append("[…]");
                }
                default -> {
                    if (!part.name().endsWith("Pr") && !part.name().equals("Fallback")) {
                        walk(part, into, depth + 1);
                    }
                }
            }
        }
    }

    /** A paragraph whose end was deleted runs on into the next, and has no number. */
    private void paragraph(WordXml part, List<String> into, int depth) {
        WordXml properties = part.at("pPr");
        if (numbering.isOfContents(properties)) {
            return;
        }
        walk(part, into, depth);
        if (properties.at("rPr", "del").exists()
                || properties.at("rPr", "moveFrom").exists()) {
            caveats.add(Caveat.TRACKED_CHANGES);
            return;
        }
        String line = (numbering.next(properties) + " " + paragraph).strip();
        paragraph.setLength(0);
        characters += line.length();
        ClauseSplitter.limit(characters, ClauseSplitter.MOST_CHARACTERS, new Bilingual("characters", "znaków"));
        if (!line.isEmpty()) {
            into.add(line);
        }
    }

    /** Raised digits stay raised, or § 10¹ would read as § 101. */
    private void run(WordXml part, List<String> into, int depth) {
        WordXml look = part.at("rPr");
        if (look.at("vanish").isOn()) {
            caveats.add(Caveat.HIDDEN_TEXT);
            return;
        }
        boolean raised = look.at("vertAlign").value().equals("superscript")
                || (look.at("position").number(0) >= RAISED_HALF_POINTS
                        && look.at("sz").exists());
        int start = paragraph.length();
        walk(part, into, depth);
        for (int i = start; raised && i < paragraph.length(); i++) {
            int digit = Character.digit(paragraph.charAt(i), 10);
            if (digit >= 0) {
                paragraph.setCharAt(i, SUPERSCRIPTS.charAt(digit));
            }
        }
    }

    /** A table that only lays clauses out, each beside its number, is read as paragraphs. */
    private void row(WordXml part, List<String> into, int depth) {
        if (part.at("trPr", "del").exists()) {
            caveats.add(Caveat.TRACKED_CHANGES);
            return;
        }
        List<List<String>> cells = new ArrayList<>();
        for (WordXml cell : part.children()) {
            if (cell.name().matches("tc|sdt")) {
                cells.add(new ArrayList<>());
                walk(cell, cells.get(cells.size() - 1), depth + 1);
            }
        }
        List<String> filled = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> String.join("\n", cell))
                .toList();
        boolean numbered = filled.size() == 2
                && Marker.readings(filled.get(0)).stream()
                        .anyMatch(marker -> marker.rest().isEmpty()
                                && (marker.rank() != Marker.Rank.ITEM
                                        || filled.get(1).length() >= SHORTEST_CLAUSE_IN_A_CELL));
        if (filled.size() == 1 || numbered) {
            into.add(String.join(" ", filled));
        } else if (!filled.isEmpty()) {
            into.add(cells.stream()
                    .map(cell -> Words.line(String.join(" ", cell)))
                    .collect(Collectors.joining(Prose.CELLS)));
        }
    }
}
