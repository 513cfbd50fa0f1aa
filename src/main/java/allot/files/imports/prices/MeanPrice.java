package allot.files.imports.prices;

import allot.base.Json;
import allot.base.Language;
import allot.files.imports.Notes;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * The arithmetic mean of one price a day, over the sessions of a period that had trades.
 *
 * @param instrument as the files name it; empty where they do not
 */
public record MeanPrice(
        PriceQuery.Basis basis,
        int days,
        BigDecimal average,
        String instrument,
        LocalDate firstDay,
        LocalDate lastDay,
        Notes notes) {

    public ObjectNode toJson(Language language) {
        return Json.object()
                .put("basis", basis.key())
                .put("days", days)
                .put("average", average.toPlainString())
                .put("instrument", instrument.isEmpty() ? null : instrument)
                .put("firstDay", firstDay.toString())
                .put("lastDay", lastDay.toString())
                .setAll(notes.toJson(language));
    }
}
