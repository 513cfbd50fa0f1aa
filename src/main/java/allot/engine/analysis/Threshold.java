package allot.engine.analysis;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.engine.decision.Result;
import allot.plan.Plan;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nearest value of an amount, on one side, at which other rows fire or another number is released.
 *
 * @param change the value less the amount as it was given
 * @param released null where the regulation would refuse the case
 * @param rules the rows that would fire and did not
 * @param clauses their clauses, or the clause of the refusal
 */
public record Threshold(
        BigDecimal value,
        BigDecimal change,
        @Nullable Long released,
        List<String> rules,
        List<String> clauses,
        Bilingual message) {
    static Threshold of(Plan plan, Amount amount, Outcome given, BigDecimal value, Outcome there) {
        List<Outcome.Fired> rows = there.rowsBeyond(given);
        List<String> clauses = there.refusal() == null
                ? rows.stream().map(Outcome.Fired::clause).distinct().toList()
                : Stream.ofNullable(there.refusal().clause()).toList();
        BigDecimal change = value.subtract(amount.value());
        Bilingual message = Bilingual.in(language -> {
            Wording wording = new Wording(plan, language);
            return Bilingual.of(
                            "%s: %s %s (%s) %s",
                            "%1$s: przy wartości %3$s o %2$s (%4$s) %5$s",
                            amount.label(),
                            wording.value(amount.name(), Json.value(change.abs())),
                            change.signum() > 0 ? new Bilingual("more", "wyższej") : new Bilingual("less", "niższej"),
                            wording.value(amount.name(), Json.value(value)),
                            consequence(wording, given, there, clauses))
                    .in(language);
        });
        return new Threshold(
                value,
                change,
                there.released(),
                rows.stream().map(Outcome.Fired::rule).distinct().toList(),
                clauses,
                message);
    }

    ObjectNode toJson(Language language) {
        ObjectNode json = Json.object()
                .put("value", value.toPlainString())
                .put("change", change.toPlainString())
                .put("released", released);
        json.set("rules", Json.value(rules));
        json.set("clauses", Json.value(clauses));
        return json.put("message", message.in(language));
    }

    private static Bilingual consequence(Wording wording, Outcome given, Outcome there, List<String> clauses) {
        if (there.refusal() != null) {
            return Bilingual.of(
                    "would have been refused. %s",
                    "nastąpiłaby odmowa. %s", there.refusal().detail());
        }
        String released = wording.counted(Result.EARNED, Json.value(Objects.requireNonNull(there.released())));
        String cited = clauses.isEmpty() ? "" : " (" + String.join(", ", clauses) + ")";
        if (there.releasesAs(given)) {
            return Bilingual.of(
                    "would have fallen under another row%s, and still released %s.",
                    "miałby zastosowanie inny wiersz%s, a wynik to nadal %s.", cited, released);
        }
        long before = Objects.requireNonNull(given.released());
        return Bilingual.of(
                "would have released %s instead of %s%s.",
                "wynik to %s zamiast %s%s.",
                released,
                wording.language().number(before),
                gap(wording.language(), before, Objects.requireNonNull(there.released())));
    }

    /** Said only where the reader would otherwise have to subtract. */
    private static Bilingual gap(Language language, long before, long after) {
        String by = language.number(Math.abs(after - before));
        if (before == 0 || after == 0 || Math.abs(after - before) == 1) {
            return new Bilingual("", "");
        }
        return after > before
                ? Bilingual.of(", which is %s more", ", czyli o %s więcej", by)
                : Bilingual.of(", which is %s fewer", ", czyli o %s mniej", by);
    }
}
