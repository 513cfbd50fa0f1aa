package allot.authoring.merge;

import allot.authoring.edit.YamlEdits;
import allot.base.Json;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins two revisions that grew from one. What only one side changed is taken from it, down to a table's cell, a
 * clause's summary or a scenario. Whether the outcome makes sense is for its review to say.
 */
public final class RevisionMerge {
    private final Plan base;
    private final Plan draft;
    private final Plan current;
    private final ConflictSide keep;
    private final Set<String> conflicts = new LinkedHashSet<>();
    private String path = "";

    /** The conflicts are the paths of the files in which the kept side overrode the other. */
    public record Outcome(Revision revision, List<String> conflicts) {}

    /** Joins three states of something that both sides changed. */
    private interface Finer<T> {
        T join(T base, T draft, T current);
    }

    private RevisionMerge(Plan base, Plan draft, Plan current, ConflictSide keep) {
        this.base = base;
        this.draft = draft;
        this.current = current;
        this.keep = keep;
    }

    public static Outcome of(Plan base, Plan draft, Plan current, ConflictSide keep) {
        RevisionMerge merge = new RevisionMerge(base, draft, current, keep);
        Map<String, String> files = new LinkedHashMap<>();
        for (String path : keys(draft.revision().files(), current.revision().files())) {
            merge.path = path;
            String content = merge.pick(
                    base.revision().files().get(path),
                    draft.revision().files().get(path),
                    current.revision().files().get(path),
                    merge::file);
            if (content != null) {
                files.put(path, content);
            }
        }
        return new Outcome(new Revision(draft.id(), files), List.copyOf(merge.conflicts));
    }

    private <T> @Nullable T pick(@Nullable T was, @Nullable T ours, @Nullable T theirs, Finer<T> finer) {
        if (Objects.equals(ours, was) || Objects.equals(ours, theirs)) {
            return theirs;
        }
        if (Objects.equals(theirs, was)) {
            return ours;
        }
        if (was != null && ours != null && theirs != null) {
            return finer.join(was, ours, theirs);
        }
        return conflict(Optional.ofNullable(ours), Optional.ofNullable(theirs)).orElse(null);
    }

    private <T> T either(T was, T ours, T theirs) {
        return Objects.requireNonNull(pick(was, ours, theirs, (a, b, c) -> conflict(b, c)));
    }

    private <T> T conflict(T ours, T theirs) {
        conflicts.add(path);
        return keep == ConflictSide.DRAFT ? ours : theirs;
    }

    private String file(String was, String ours, String theirs) {
        if (path.endsWith(".yaml")) {
            return YamlEdits.of(
                    draft.revision(),
                    path,
                    tree(
                            PlanFiles.tree(base.revision(), path),
                            PlanFiles.tree(draft.revision(), path),
                            PlanFiles.tree(current.revision(), path)));
        }
        List<Table> tables = path.endsWith(".dmn")
                ? Stream.of(base, draft, current)
                        .map(plan -> plan.tables().get(PlanFiles.stem(path)))
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
        if (tables.size() < 3
                || tables.stream()
                                .map(table -> table.withRows(List.of()))
                                .distinct()
                                .count()
                        > 1) {
            return conflict(ours, theirs);
        }
        List<Table.Row> rows =
                items(tables.get(0).rows(), tables.get(1).rows(), tables.get(2).rows(), Table.Row::id, this::row);
        return rows.isEmpty()
                ? conflict(ours, theirs)
                : DmnWriter.write(tables.get(1).withRows(rows), draft.vocabulary());
    }

    private Table.Row row(Table.Row was, Table.Row ours, Table.Row theirs) {
        return new Table.Row(
                ours.id(),
                cells(was.conditions(), ours.conditions(), theirs.conditions()),
                cells(was.results(), ours.results(), theirs.results()),
                either(was.clause(), ours.clause(), theirs.clause()),
                either(was.sentence(), ours.sentence(), theirs.sentence()));
    }

    private <T> List<T> cells(List<T> was, List<T> ours, List<T> theirs) {
        return IntStream.range(0, was.size())
                .mapToObj(i -> either(was.get(i), ours.get(i), theirs.get(i)))
                .toList();
    }

    private JsonNode tree(JsonNode was, JsonNode ours, JsonNode theirs) {
        if (was.isObject() && ours.isObject() && theirs.isObject()) {
            ObjectNode joined = Json.object();
            items(
                            List.copyOf(was.properties()),
                            List.copyOf(ours.properties()),
                            List.copyOf(theirs.properties()),
                            Map.Entry::getKey,
                            (a, b, c) -> Map.entry(a.getKey(), tree(a.getValue(), b.getValue(), c.getValue())))
                    .forEach(member -> joined.set(member.getKey(), member.getValue()));
            return joined;
        }
        if (isNamed(was) && isNamed(ours) && isNamed(theirs)) {
            return Json.array()
                    .addAll(items(
                            was.valueStream().toList(),
                            ours.valueStream().toList(),
                            theirs.valueStream().toList(),
                            YamlEdits::name,
                            this::tree));
        }
        return conflict(ours, theirs);
    }

    /** In the order of the side that moved its items, with those that the other side added at the end. */
    private <T> List<T> items(List<T> was, List<T> ours, List<T> theirs, Function<T, Object> key, Finer<T> finer) {
        Map<Object, T> old = byKey(was, key);
        Map<Object, T> mine = byKey(ours, key);
        Map<Object, T> other = byKey(theirs, key);
        boolean moved = !List.copyOf(mine.keySet()).equals(List.copyOf(old.keySet()));
        List<T> joined = new ArrayList<>();
        for (Object each : moved ? keys(mine, other) : keys(other, mine)) {
            T item = pick(old.get(each), mine.get(each), other.get(each), finer);
            if (item != null) {
                joined.add(item);
            }
        }
        return joined;
    }

    private static boolean isNamed(JsonNode list) {
        return list.isArray()
                && list.valueStream()
                                .map(YamlEdits::name)
                                .filter(name -> !name.isMissingNode())
                                .distinct()
                                .count()
                        == list.size();
    }

    private static <T> Map<Object, T> byKey(List<T> items, Function<T, Object> key) {
        Map<Object, T> keyed = new LinkedHashMap<>();
        items.forEach(item -> keyed.put(key.apply(item), item));
        return keyed;
    }

    private static <K> Set<K> keys(Map<K, ?> first, Map<K, ?> second) {
        Set<K> keys = new LinkedHashSet<>(first.keySet());
        keys.addAll(second.keySet());
        return keys;
    }
}
