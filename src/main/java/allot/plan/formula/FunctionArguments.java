package allot.plan.formula;

import allot.base.Limits;
import allot.base.Spelling;
import allot.plan.formula.values.Fraction;
import allot.plan.formula.values.Incomputable;
import allot.plan.formula.values.WorkingDays;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The values that a function is applied to. All are given, and of the sorts that it takes.
 *
 * @param work is told of work that may be long, and stops a decision that has done too much
 */
public record FunctionArguments(List<Object> values, WorkingDays calendar, LongConsumer work) {
    /** Orders two numbers or two days. */
    public static int compare(Object one, Object other) {
        return one instanceof Fraction number
                ? number.compareTo((Fraction) other)
                : ((LocalDate) one).compareTo((LocalDate) other);
    }

    /** Whether two values of one sort are the same. */
    public static boolean same(Object one, Object other) {
        return one instanceof Word word ? other instanceof Word that && word.isSameAs(that) : one.equals(other);
    }

    public static int whole(Fraction number, int least, int most) {
        if (!number.isWhole() || number.compareTo(Fraction.of(least)) < 0 || number.compareTo(Fraction.of(most)) > 0) {
            throw new Incomputable(
                    "a whole number from %s to %s is needed, not %s",
                    "potrzebna jest liczba całkowita od %s do %s, a nie %s",
                    least,
                    most,
                    Spelling.shortened(number.ending(Limits.DECIMALS)
                            .map(BigDecimal::toPlainString)
                            .orElse(number.toString())));
        }
        return (int) number.longValue();
    }

    Fraction root() {
        int degree = whole(1, 1, 100);
        work.accept(100L * degree * degree + degree * number(0).cost(number(0)));
        return number(0).root(degree, whole(2, 0, Limits.DECIMALS));
    }

    Fraction number(int index) {
        return (Fraction) values.get(index);
    }

    int whole(int index, int least, int most) {
        return whole(number(index), least, most);
    }

    LocalDate day(int index) {
        return (LocalDate) values.get(index);
    }

    Fraction rounded(RoundingMode mode) {
        return number(0).rounded(values.size() > 1 ? whole(1, -Limits.WHOLE_DIGITS, Limits.DECIMALS) : 0, mode);
    }

    @Nullable
    Object extreme(int direction) {
        Object best = null;
        for (Object value : values) {
            best = best == null || compare(value, best) * direction > 0 ? value : best;
        }
        return best;
    }

    Fraction sum() {
        Fraction sum = Fraction.ZERO;
        for (Object value : values) {
            work.accept(sum.cost((Fraction) value));
            sum = sum.plus((Fraction) value);
        }
        return sum;
    }

    @Nullable
    Fraction mean() {
        return values.isEmpty() ? null : sum().dividedBy(Fraction.of(values.size()));
    }

    @Nullable
    Fraction median() {
        List<Object> sorted = values.stream().sorted(FunctionArguments::compare).toList();
        return sorted.isEmpty()
                ? null
                : new FunctionArguments(sorted.subList((sorted.size() - 1) / 2, sorted.size() / 2 + 1), calendar, work)
                        .mean();
    }

    @Nullable
    Object only() {
        if (values.size() > 1) {
            throw new Incomputable(
                    "it picks one row, and %s match", "wybiera jeden wiersz, a liczba pasujących to %s", values.size());
        }
        return values.isEmpty() ? null : values.get(0);
    }

    /** The most months that can be added to the first day without passing the second. */
    long fullMonths() {
        long months = ChronoUnit.MONTHS.between(YearMonth.from(day(0)), YearMonth.from(day(1)));
        return day(0).plusMonths(months).isAfter(day(1)) ? months - 1 : months;
    }

    LocalDate date() {
        try {
            return LocalDate.of(whole(0, 1, 9999), whole(1, 1, 12), whole(2, 1, 31));
        } catch (DateTimeException e) {
            throw new Incomputable(
                    "month %s of %s has no day %s",
                    "miesiąc %s roku %s nie ma dnia %s", number(1), number(0), number(2));
        }
    }
}
