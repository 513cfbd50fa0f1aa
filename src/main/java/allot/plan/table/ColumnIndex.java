package allot.plan.table;

import allot.plan.formula.Condition;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Which rows of a table take a value in one column. The column's bounds cut its values into classes that no cell tells
 * apart: each bound itself, and what lies between two. A cell is a set of those classes, so nothing is tested twice.
 */
final class ColumnIndex {
    private final List<Object> bounds;
    private final List<BitSet> classesByRow;
    private final Map<Integer, BitSet> rowsByClass = new HashMap<>();

    /** {@code names} gives the value of each named bound. */
    ColumnIndex(List<Condition> cells, Map<String, Object> names) {
        SortedSet<Object> sorted = new TreeSet<>(Condition::compare);
        cells.stream().flatMap(Condition::bounds).forEach(bound -> sorted.add(Condition.valueOf(bound, names)));
        this.bounds = List.copyOf(sorted);
        this.classesByRow = cells.stream().map(cell -> classes(cell, names)).toList();
    }

    /** Those of the given rows that take the value. */
    BitSet taking(Object value, BitSet among) {
        BitSet rows = (BitSet)
                rowsByClass.computeIfAbsent(classOf(value), this::rowsOf).clone();
        rows.and(among);
        return rows;
    }

    private BitSet rowsOf(int valueClass) {
        BitSet rows = new BitSet(classesByRow.size());
        for (int row = 0; row < classesByRow.size(); row++) {
            rows.set(row, classesByRow.get(row).get(valueClass));
        }
        return rows;
    }

    private BitSet classes(Condition cell, Map<String, Object> names) {
        int count = 2 * bounds.size() + 1;
        BitSet classes = new BitSet();
        for (Condition.Range range : cell.ranges()) {
            Condition.Bound from = range.from();
            Condition.Bound to = range.to();
            int first = from == null ? 0 : classOf(Condition.valueOf(from.value(), names)) + (from.included() ? 0 : 1);
            int end = to == null ? count : classOf(Condition.valueOf(to.value(), names)) + (to.included() ? 1 : 0);
            classes.set(first, Math.max(first, end));
        }
        if (cell.isAny() || cell.negated()) {
            classes.flip(0, count);
        }
        return classes;
    }

    private int classOf(Object value) {
        int found = Collections.binarySearch(bounds, value, Condition::compare);
        return found >= 0 ? 2 * found + 1 : 2 * (-found - 1);
    }
}
