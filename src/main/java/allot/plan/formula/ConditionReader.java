package allot.plan.formula;

import static allot.plan.formula.CellScanner.words;

import allot.base.Bilingual;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula.Literal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a condition in Polish or English: "powyżej 75% do 100%", "other than: death; own notice". */
public final class ConditionReader {
    private static final Pattern ANY = Pattern.compile("(-|\\*|any( value)?|anything|dowoln(ie|y|a|e)|kazd[yae])?$");
    private static final Pattern NOT =
            words("other than:?|except:?|not|inn[eay] niz:?|oprocz:?|poza:?|z wyjatkiem:?|nie|<>|!=|≠");
    private static final Pattern OR = words("[;,]( or| lub| albo)?|or|lub|albo");
    private static final Pattern AND = words(",? ?(and|but|i|oraz|ale|lecz|a)");
    private static final String GREATER = "(wiecej|pozniej|wieksz[aey]|wyzsz[aey])";
    private static final String SMALLER = "(mniej|wczesniej|mniejsz[aey]|nizsz[aey])";
    private static final String OR_EQUAL = " (than or equal to|(lub|albo|badz) rown[aey])";
    private static final Pattern AT_LEAST = words(
            "(more|greater|higher|" + GREATER + ")" + OR_EQUAL + "|>=|≥|at least|from|since|on or after|minimum|min\\.?"
                    + "|not? (less|lower|earlier) than|not (below|before)|co ?najmniej|przynajmniej|(poczawszy )?od( dnia)?"
                    + "|nie ?" + SMALLER + " (niz|od)");
    private static final Pattern ABOVE = words(">|above|over|exceeding|after|(more|greater|higher|later) than"
            + "|powyzej|ponad|po( dniu)?|przekracza(jac[aey])?|" + GREATER + " (niz|od)");
    private static final Pattern AT_MOST = words("(less|lower|" + SMALLER + ")" + OR_EQUAL
            + "|<=|≤|at most|up to( and including)?|to|until|through|on or before"
            + "|maximum|max\\.?|not? (more|greater|higher|later) than|not (above|after|exceeding)|(co )?najwyzej"
            + "|do( dnia)?|maksymalnie|maks\\.?|nie ?przekracza(jac[aey])?|nie ?" + GREATER + " (niz|od)");
    private static final Pattern BELOW = words("<|(to )?(below|under|less than)|before|(lower|earlier) than"
            + "|(do )?ponizej|przed( dniem)?|" + SMALLER + " (niz|od)");
    private static final Pattern OR_MORE =
            Pattern.compile("(or|and|i|lub|albo) (more|above|later|wiecej|powyzej|pozniej)(?=$|[;,])|\\+");
    private static final Pattern OR_LESS =
            Pattern.compile("(or|and|i|lub|albo) (less|below|earlier|mniej|ponizej|wczesniej)(?=$|[;,])");
    private static final Pattern INCLUSIVE = words("\\(?(inclusive|wlacznie)\\)?");
    private static final Pattern EXCLUSIVE = words("\\(?(exclusive|wylacznie)\\)?");
    private static final Pattern BETWEEN = words("between|(po)?miedzy");
    private static final Pattern EXACTLY = words("=|exactly|dokladnie");
    private static final Pattern DASH = Pattern.compile("-");
    private static final Pattern OPENING = Pattern.compile("[(\\[\\]](?=[^;\\]]*\\.\\.)");
    private static final Pattern DOTS = Pattern.compile("\\.\\.");
    private static final Pattern CLOSING = Pattern.compile("[)\\]\\[]");

    private final CellScanner cell;
    private final CellValues values;

    public ConditionReader(CellScanner cell, CellValues values) {
        this.cell = cell;
        this.values = values;
    }

    public Condition read() {
        if (cell.sees(ANY)) {
            return Condition.ANY;
        }
        boolean comparison = values.ordered() && Stream.of(AT_LEAST, AT_MOST).anyMatch(cell::sees);
        boolean negated = !comparison && !values.seesListedValue() && cell.take(NOT);
        List<Range> ranges = new ArrayList<>();
        do {
            ranges.add(values.ordered() ? possible(range()) : Range.exactly(values.value(true)));
        } while (cell.take(OR) && !cell.ended());
        cell.end();
        return new Condition(List.copyOf(ranges), negated);
    }

    private Range range() {
        values.startRange();
        Optional<String> opening = cell.taken(OPENING);
        if (opening.isPresent()) {
            Bound from = new Bound(values.value(true), opening.get().equals("["));
            require(DOTS, "..");
            return new Range(
                    from, new Bound(values.value(true), require(CLOSING, "]").equals("]")));
        }
        if (cell.take(BETWEEN)) {
            Bound from = bound(true);
            require(AND, "and / a");
            return new Range(from, bound(true));
        }
        Bound from = lower();
        if (from != null) {
            return new Range(from, second(this::upper));
        }
        Bound to = upper();
        return to != null ? new Range(second(this::lower), to) : fromBareValue();
    }

    private Range fromBareValue() {
        cell.take(EXACTLY);
        Bound value = new Bound(values.value(true), true);
        if (cell.take(OR_MORE)) {
            return new Range(value, null);
        }
        if (cell.take(OR_LESS)) {
            return new Range(null, value);
        }
        Bound to = cell.take(DASH) ? bound(true) : upper();
        return new Range(value, to == null ? value : to);
    }

    /** The other end of a range. After a bare comma it could as well be the next range of a list. */
    private @Nullable Bound second(Supplier<@Nullable Bound> end) {
        boolean promised = cell.take(AND);
        Bound bound = end.get();
        if (promised && bound == null) {
            throw cell.expected(new Bilingual("the other end of the range", "drugi koniec przedziału"));
        }
        if (bound == null && cell.rest().startsWith(",")) {
            throw cell.unreadable(new Bilingual(
                    "join the two ends of a range with \"and\", and separate ranges with a semicolon",
                    "końce przedziału połącz słowem „i”, a osobne przedziały rozdziel średnikiem"));
        }
        return bound;
    }

    private @Nullable Bound lower() {
        return cell.take(AT_LEAST) ? bound(true) : cell.take(ABOVE) ? bound(false) : null;
    }

    private @Nullable Bound upper() {
        // "Less than or equal to" starts as "less than" does, and "to below" as "to" does.
        if (cell.reach(BELOW) > cell.reach(AT_MOST) && cell.take(BELOW)) {
            return bound(false);
        }
        return cell.take(AT_MOST) ? bound(true) : null;
    }

    private Bound bound(boolean included) {
        Formula value = values.value(true);
        return new Bound(value, cell.take(INCLUSIVE) || (!cell.take(EXCLUSIVE) && included));
    }

    private String require(Pattern pattern, String sign) {
        return cell.taken(pattern).orElseThrow(() -> cell.expected(Bilingual.of("\"%s\"", "„%s”", sign)));
    }

    private Range possible(Range range) {
        Bound from = range.from();
        Bound to = range.to();
        if (from != null
                && to != null
                && from.value() instanceof Literal low
                && to.value() instanceof Literal high
                && (low.value() instanceof LocalDate || low.value() instanceof BigDecimal)
                && low.value().getClass().isInstance(high.value())) {
            int order = low.value() instanceof LocalDate day
                    ? day.compareTo((LocalDate) high.value())
                    : ((BigDecimal) low.value()).compareTo((BigDecimal) high.value());
            if (order > 0 || (order == 0 && range.single().isEmpty())) {
                throw cell.unreadable(
                        new Bilingual("no value lies in this range", "w tym przedziale nie ma żadnej wartości"));
            }
        }
        return range;
    }
}
