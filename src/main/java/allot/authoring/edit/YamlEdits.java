package allot.authoring.edit;

import allot.base.Json;
import allot.base.Refusal;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a changed YAML file so that whatever did not change keeps its lines. Comments say where a figure came from,
 * and a repository that takes the file back should show only the change.
 */
public final class YamlEdits {
    private static final String DASH = "- ";

    /** A member of a mapping or an item of a list: its lines, and the comments and empty lines above them. */
    private record Entry(JsonNode value, List<String> above, List<String> lines) {}

    private YamlEdits() {}

    /** The file's text with this content. A layout that cannot be followed, such as one with aliases, is given up. */
    public static String of(Revision revision, String path, JsonNode content) {
        String afresh = PlanFiles.yaml(content);
        String before = revision.files().get(path);
        if (before == null) {
            return afresh;
        }
        JsonNode wanted = read(afresh);
        return edited(before.lines().toList(), read(before), wanted)
                .map(lines -> String.join("\n", lines) + "\n")
                .filter(text -> holds(text, wanted))
                .orElse(afresh);
    }

    /** What tells an item of a list from the others; missing where it has nothing. */
    public static JsonNode name(JsonNode item) {
        return item.has("id") ? item.path("id") : item.path("name");
    }

    /** The lines start at the margin. Empty where they are not one entry under another. */
    private static Optional<List<String>> edited(List<String> lines, JsonNode was, JsonNode now) {
        if (now.isEmpty() || was.getNodeType() != now.getNodeType()) {
            return Optional.empty();
        }
        List<JsonNode> old = parts(was);
        List<Entry> entries = new ArrayList<>();
        List<String> pending = new ArrayList<>();
        for (String line : lines) {
            if (line.isBlank() || line.startsWith("#")) {
                pending.add(line);
            } else if (!line.startsWith(" ") && line.startsWith(DASH) == was.isArray()) {
                if (entries.size() == old.size() || line.startsWith("{")) {
                    return Optional.empty();
                }
                entries.add(new Entry(old.get(entries.size()), List.copyOf(pending), new ArrayList<>(List.of(line))));
                pending.clear();
            } else if (entries.isEmpty()) {
                return Optional.empty();
            } else {
                pending.add(line);
                entries.get(entries.size() - 1).lines().addAll(pending);
                pending.clear();
            }
        }
        if (entries.isEmpty() || entries.size() != old.size()) {
            return Optional.empty();
        }
        // What stands above the first entry is about them all, so it stays at the top.
        Entry first = entries.get(0);
        entries.set(0, new Entry(first.value(), List.of(), first.lines()));
        List<String> written = new ArrayList<>(first.above());
        parts(now).forEach(part -> written.addAll(written(part, entries)));
        written.addAll(pending);
        return Optional.of(written);
    }

    private static List<String> written(JsonNode part, List<Entry> entries) {
        List<String> afresh = PlanFiles.yaml(part).lines().toList();
        return entries.stream()
                .filter(entry -> entry.value().equals(part))
                .findFirst()
                .or(() -> entries.stream()
                        .filter(entry -> isAbout(entry.value(), part))
                        .findFirst())
                .map(entry -> joined(entry.above(), changed(entry, part).orElse(afresh)))
                .orElse(afresh);
    }

    private static Optional<List<String>> changed(Entry entry, JsonNode part) {
        if (entry.value().equals(part)) {
            return Optional.of(entry.lines());
        }
        String head = entry.lines().get(0);
        List<String> rest = entry.lines().subList(1, entry.lines().size());
        JsonNode was = entry.value().iterator().next();
        JsonNode now = part.iterator().next();
        if (part.isArray()) {
            return nested(joined(List.of(head.replaceFirst("-", " ")), rest), was, now)
                    .map(lines -> joined(List.of(lines.get(0).replaceFirst(" ", "-")), lines.subList(1, lines.size())));
        }
        return head.endsWith(":")
                ? nested(rest, was, now).map(lines -> joined(List.of(head), lines))
                : Optional.empty();
    }

    private static Optional<List<String>> nested(List<String> lines, JsonNode was, JsonNode now) {
        String margin = lines.stream()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                .map(line -> " ".repeat(line.length() - line.stripLeading().length()))
                .findFirst()
                .orElse("");
        List<String> inner = lines.stream()
                .map(line -> line.startsWith(margin) ? line.substring(margin.length()) : line.stripLeading())
                .toList();
        return edited(inner, was, now)
                .map(all -> all.stream()
                        .map(line -> line.isEmpty() ? line : margin + line)
                        .toList());
    }

    /** Each member or item alone in a mapping or list, which is how its lines read by themselves. */
    private static List<JsonNode> parts(JsonNode whole) {
        return whole.isArray()
                ? whole.valueStream()
                        .<JsonNode>map(item -> Json.array().add(item))
                        .toList()
                : whole.propertyStream()
                        .<JsonNode>map(member -> Json.object().set(member.getKey(), member.getValue()))
                        .toList();
    }

    private static boolean isAbout(JsonNode part, JsonNode other) {
        return part.isArray()
                ? !name(part.get(0)).isMissingNode() && name(part.get(0)).equals(name(other.get(0)))
                : other.has(part.fieldNames().next());
    }

    private static boolean holds(String text, JsonNode wanted) {
        try {
            return read(text).equals(wanted);
        } catch (Refusal unreadable) {
            return false;
        }
    }

    private static JsonNode read(String text) {
        return PlanFiles.tree(new Revision("", Map.of("", text)), "");
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
