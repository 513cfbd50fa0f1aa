package allot.files.imports.prices;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.engine.facts.ImportWarning;
import allot.files.imports.Notes;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * The arithmetic mean of one price a day, over the sessions of a period that had trades.
 *
 * @param instrument as the files name it; empty where they do not
 */
public record MeanPrice(
        PriceQuery query,
        int days,
        BigDecimal average,
        String instrument,
        LocalDate firstDay,
        LocalDate lastDay,
        Notes notes) {

    public PriceQuery.Basis basis() {
        return query.basis();
    }

    public List<ImportWarning> importWarnings() {
        return notes.forDecision(
                query.source(),
                Bilingual.of("Import of prices from %s to %s", "Import kursów od %s do %s", query.from(), query.to()));
    }

    public ObjectNode toJson(Language language) {
        return Json.object()
                .put("basis", basis().key())
                .put("days", days)
                .put("average", average.toPlainString())
                .put("instrument", instrument.isEmpty() ? null : instrument)
                .put("firstDay", firstDay.toString())
                .put("lastDay", lastDay.toString())
                .setAll(notes.toJson(language, importWarnings()));
    }
}
