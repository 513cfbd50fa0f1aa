package allot.files.imports.prices;

import allot.base.Json;
import allot.files.imports.prices.PriceQuery.Basis;
import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fact that is a mean share price, as its schema marks it with {@code x-prices}. It stands in a list with a row a year.
 *
 * @param year the name of the list's key
 * @param basis the fact beside it that says which prices were averaged
 */
public record PriceFact(String name, String year, MonthDay from, MonthDay to, Field basis) {

    /** The marked fact of a list, if it has one whose mark is complete. */
    public static Optional<PriceFact> in(Field list) {
        return list.element().fields().values().stream()
                .flatMap(field -> of(list, field).stream())
                .findFirst();
    }

    public PriceQuery query(int ofYear, Basis wanted, @Nullable String instrument) {
        return PriceQuery.of(from.atYear(ofYear).toString(), to.atYear(ofYear).toString(), wanted.key(), instrument);
    }

    /** The facts that {@link #row} fills. */
    public List<String> names() {
        return List.of(year, name, basis.name());
    }

    public JsonNode row(int ofYear, BigDecimal average, Basis used) {
        return Json.object()
                .put(year, ofYear)
                .put(name, average.stripTrailingZeros().toPlainString())
                .put(basis.name(), basis.choices().contains(used.key()) ? used.key() : "");
    }

    private static Optional<PriceFact> of(Field list, Field field) {
        JsonNode mark = field.schema().path("x-prices");
        Field basis = list.element().fields().get(mark.path("basis").asText());
        String year = list.schema().path("x-uniqueBy").asText();
        if (basis == null
                || !basis.choices().contains(Basis.CLOSE.key())
                || !list.element().fields().containsKey(year)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new PriceFact(field.name(), year, day(mark, "from"), day(mark, "to"), basis));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static MonthDay day(JsonNode mark, String end) {
        return MonthDay.parse("--" + mark.path(end).asText());
    }
}
