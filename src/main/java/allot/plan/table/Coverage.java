package allot.plan.table;

import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.table.Table.Column;
import allot.plan.table.Table.Row;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the gaps and overlaps of a table. The bounds in a column cut its values into stretches within which no cell
 * can tell values apart, so trying one value from each stretch tries them all. A named bound is filled in from each
 * row of the table that sets it.
 *
 * @param analysed false where the answer is unknown, which is not the same as clean
 */
public record Coverage(boolean analysed, List<Flaw> flaws) {
    private static final int MOST_TRIALS = 10_000_000;
    private static final int MOST_FILLINGS = 2000;
    private static final int MOST_REMEMBERED = 100_000;
    private static final int MOST_FLAWS = 20;

    /** Values of a column that all its cells treat alike, and one of them. */
    public record Stretch(String column, Condition values, Object example) {}

    /**
     * A combination that no row covers, or that several do.
     *
     * @param rows the ids of the rows that overlap; none for a gap
     */
    public record Flaw(List<Stretch> where, List<String> rows) {
        public boolean isGap() {
            return rows.isEmpty();
        }
    }

    /** Whether it lists all the flaws that it could have found, rather than only the first. */
    public boolean isComplete() {
        return flaws.size() < MOST_FLAWS;
    }

    /** A table that collects may match any number of rows, so it can have neither flaw. */
    public static Coverage of(Table table, Plan plan) {
        if (table.collects()) {
            return new Coverage(true, List.of());
        }
        List<Map<String, Object>> fillings = fillings(table, plan);
        Search search = new Search(table, plan);
        fillings.forEach(search::explore);
        return new Coverage(!fillings.isEmpty() && search.trials <= MOST_TRIALS, List.copyOf(search.flaws));
    }

    /** The sets of values that the table's named bounds can take; none where they cannot be known. */
    private static List<Map<String, Object>> fillings(Table table, Plan plan) {
        Set<String> open = new LinkedHashSet<>();
        table.rows()
                .forEach(row ->
                        row.conditions().forEach(condition -> condition.names().forEach(open::add)));
        List<Map<String, Object>> fillings = List.of(Map.of());
        for (Table source : plan.tables().values()) {
            List<Map<String, Object>> set = literalsSet(source, open);
            if (!set.isEmpty() && fillings.size() * set.size() <= MOST_FILLINGS) {
                open.removeAll(set.get(0).keySet());
                fillings = fillings.stream()
                        .flatMap(known -> set.stream().map(more -> merged(known, more)))
                        .toList();
            }
        }
        // A bound that comes from the facts may be any value, provided that it is the only bound in its column.
        Map<String, Object> free = new HashMap<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            Set<Formula> bounds = bounds(table.rows(), i).collect(Collectors.toSet());
            for (Formula bound : bounds) {
                if (open.contains(bound.feel())) {
                    String type = plan.vocabulary().format(bound.feel()).typeRef();
                    if (bounds.size() > 1 || !Set.of("date", "number").contains(type)) {
                        return List.of();
                    }
                    free.put(bound.feel(), type.equals("date") ? LocalDate.of(2000, 6, 15) : BigDecimal.TEN);
                }
            }
        }
        return fillings.stream().map(known -> merged(known, free)).toList();
    }

    private static List<Map<String, Object>> literalsSet(Table source, Set<String> wanted) {
        List<Integer> columns = IntStream.range(0, source.outputs().size())
                .filter(i -> wanted.contains(source.outputs().get(i).name()))
                .filter(i ->
                        source.rows().stream().allMatch(row -> row.results().get(i) instanceof Literal))
                .boxed()
                .toList();
        return source.rows().stream()
                .map(row -> columns.stream()
                        .collect(Collectors.toMap(
                                i -> source.outputs().get(i).name(),
                                i -> ((Literal) row.results().get(i)).value())))
                .filter(values -> !values.isEmpty())
                .distinct()
                .toList();
    }

    private static Map<String, Object> merged(Map<String, Object> first, Map<String, Object> second) {
        Map<String, Object> all = new HashMap<>(first);
        all.putAll(second);
        return all;
    }

    private static Stream<Formula> bounds(List<Row> rows, int column) {
        return rows.stream().flatMap(row -> row.conditions().get(column).bounds());
    }

    private static final class Search {
        private final Table table;
        private final Plan plan;
        private final Set<Flaw> flaws = new LinkedHashSet<>();
        private int trials;
        private int found;
        private List<ColumnIndex> indexes = List.of();

        /** The rows and the column from which on a search found nothing, which it would again. */
        private final Set<Map.Entry<Integer, BitSet>> clean = new HashSet<>();

        Search(Table table, Plan plan) {
            this.table = table;
            this.plan = plan;
        }

        void explore(Map<String, Object> names) {
            if (trials > MOST_TRIALS) {
                return;
            }
            indexes = IntStream.range(0, table.inputs().size())
                    .mapToObj(column -> new ColumnIndex(
                            table.rows().stream()
                                    .map(row -> row.conditions().get(column))
                                    .toList(),
                            names))
                    .toList();
            trials += indexes.size() * table.rows().size();
            clean.clear();
            BitSet all = new BitSet();
            all.set(0, table.rows().size());
            explore(names, all, List.of());
        }

        private void explore(Map<String, Object> names, BitSet left, List<Stretch> where) {
            int column = where.size();
            if (trials > MOST_TRIALS || flaws.size() >= MOST_FLAWS || clean.contains(Map.entry(column, left))) {
                return;
            }
            List<Row> rows = left.stream().mapToObj(table.rows()::get).toList();
            if (rows.isEmpty() || column == table.inputs().size()) {
                if (rows.size() != 1) {
                    found++;
                    flaws.add(new Flaw(where, rows.stream().map(Row::id).toList()));
                }
                return;
            }
            int foundBefore = found;
            List<Stretch> stretches = stretches(column, rows, names);
            trials += rows.size() + stretches.size();
            Stretch run = null;
            BitSet runRows = new BitSet();
            for (Stretch stretch : stretches) {
                BitSet matching = indexes.get(column).taking(stretch.example(), left);
                if (run != null && matching.equals(runRows)) {
                    run = joined(run, stretch);
                } else {
                    if (run != null) {
                        explore(names, runRows, extended(where, run));
                    }
                    run = stretch;
                    runRows = matching;
                }
            }
            if (run != null) {
                explore(names, runRows, extended(where, run));
            }
            if (found == foundBefore && clean.size() < MOST_REMEMBERED) {
                clean.add(Map.entry(column, left));
            }
        }

        private Stretch joined(Stretch first, Stretch next) {
            List<Range> ranges = new ArrayList<>(first.values().ranges());
            if (domain(first.column()).isEmpty() && !(first.example() instanceof String)) {
                ranges = List.of(new Range(
                        ranges.get(0).from(), next.values().ranges().get(0).to()));
            } else {
                ranges.addAll(next.values().ranges());
            }
            boolean everything = ranges.get(0).from() == null && ranges.get(0).to() == null;
            return new Stretch(
                    first.column(), everything ? Condition.ANY : new Condition(ranges, false), first.example());
        }

        /** The values of a column that takes only listed ones. */
        private List<Object> domain(String name) {
            if (name.equals("text")) {
                return plan.manifest().texts().stream()
                        .<Object>map(Manifest.RegulationText::id)
                        .toList();
            }
            return plan.vocabulary().format(name) == Format.FLAG
                    ? List.of(true, false)
                    : table.inputs().stream()
                            .filter(input -> input.name().equals(name))
                            .findFirst()
                            .orElseThrow()
                            .allowed()
                            .listed();
        }

        private List<Stretch> stretches(int index, List<Row> rows, Map<String, Object> names) {
            Column column = table.inputs().get(index);
            Format format = plan.vocabulary().format(column.name());
            SortedSet<Object> cuts = new TreeSet<>(Condition::compare);
            Stream.concat(bounds(rows, index), column.allowed().bounds())
                    .forEach(bound -> cuts.add(Condition.valueOf(bound, names)));
            List<Object> listed = domain(column.name());
            if (listed.isEmpty() && format.typeRef().equals("string")) {
                listed = Stream.concat(cuts.stream(), Stream.of("…")).toList();
            }
            if (!listed.isEmpty()) {
                return listed.stream()
                        .map(value -> stretch(column, Range.exactly(new Literal(value)), value))
                        .toList();
            }
            if (cuts.isEmpty()) {
                return List.of(new Stretch(
                        column.name(), Condition.ANY, format == Format.DAY ? LocalDate.EPOCH : BigDecimal.ZERO));
            }
            List<Stretch> stretches = new ArrayList<>();
            Object previous = null;
            for (Object cut : cuts) {
                Object inside = previous == null ? step(cut, -1) : between(previous, cut, format);
                if (Condition.compare(inside, cut) < 0) {
                    stretches.add(
                            stretch(column, new Range(previous == null ? null : open(previous), open(cut)), inside));
                }
                if (!format.isWhole() || ((BigDecimal) cut).scale() <= 0) {
                    stretches.add(stretch(column, Range.exactly(new Literal(cut)), cut));
                }
                previous = cut;
            }
            stretches.add(stretch(column, new Range(open(cuts.last()), null), step(cuts.last(), 1)));
            stretches.removeIf(stretch -> !column.allowed().holds(stretch.example(), names));
            return stretches;
        }

        private static Object between(Object low, Object high, Format format) {
            return format.isWhole() || format == Format.DAY
                    ? step(low, 1)
                    : ((BigDecimal) low).add((BigDecimal) high).divide(BigDecimal.valueOf(2));
        }

        /** The nearest day or whole number in that direction. */
        private static Object step(Object value, int direction) {
            return value instanceof LocalDate day
                    ? day.plusDays(direction)
                    : ((BigDecimal) value)
                            .setScale(0, direction > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING)
                            .add(BigDecimal.valueOf(direction));
        }

        private static Bound open(Object value) {
            return new Bound(new Literal(value), false);
        }

        private static Stretch stretch(Column column, Range range, Object example) {
            return new Stretch(column.name(), new Condition(List.of(range), false), example);
        }

        private static List<Stretch> extended(List<Stretch> where, Stretch stretch) {
            return Stream.concat(where.stream(), Stream.of(stretch)).toList();
        }
    }
}
