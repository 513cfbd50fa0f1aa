package allot.engine.recall;

import allot.engine.drl.Document;
import allot.engine.drl.Entered;
import allot.engine.drl.Lot;
import allot.engine.drl.Recalling;
import allot.engine.drl.Row;
import allot.engine.movements.Split;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The register as a plan's recalling DRL sees it. */
public record RuleRecall(
        Occasion occasion, Recollection recollection, BiFunction<String, Map<String, Object>, List<Row>> tables)
        implements Recalling {

    @Override
    public Document getFacts() {
        return new JsonDocument(recollection.sent(), "");
    }

    @Override
    public LocalDate getAsOf() {
        return occasion.asOf();
    }

    @Override
    public @Nullable String getPeriod() {
        return occasion.period();
    }

    @Override
    public @Nullable String getParticipant() {
        return occasion.participant();
    }

    @Override
    public boolean isRestated() {
        return occasion.restated();
    }

    @Override
    public @Nullable Entered getCorrected() {
        return occasion.register().corrected();
    }

    @Override
    public @Nullable Entered allocationOf(String period) {
        return occasion.register().allocationOf(period).orElse(null);
    }

    @Override
    public List<Entered> decisions(@Nullable String kind, @Nullable String period, @Nullable String participant) {
        return List.copyOf(occasion.register().decisions(kind, period, participant));
    }

    @Override
    public List<Lot> lotsOf(String participant) {
        return lotsOf(participant, getAsOf());
    }

    @Override
    public List<Lot> lotsOf(String participant, LocalDate day) {
        return occasion.inOrder(occasion.register().lotsOf(participant, day));
    }

    @Override
    public List<Lot> lotsIn(String period) {
        return lotsIn(period, getAsOf());
    }

    @Override
    public List<Lot> lotsIn(String period, LocalDate day) {
        return occasion.register().lotsIn(period, day);
    }

    @Override
    public List<Document> getSplits() {
        return splitsUpTo(getAsOf());
    }

    @Override
    public List<Document> getAllSplits() {
        return splitsUpTo(LocalDate.MAX);
    }

    @Override
    public Recalling asIfSplit(@Nullable LocalDate on, long sharesBefore, long sharesAfter) {
        List<Split> only = on == null ? List.of() : List.of(new Split(on, sharesBefore, sharesAfter, true, ""));
        Occasion supposed = new Occasion(
                occasion.register().withSplits(only),
                occasion.periods(),
                getAsOf(),
                getPeriod(),
                getParticipant(),
                isRestated());
        return new RuleRecall(supposed, recollection, tables);
    }

    private List<Document> splitsUpTo(LocalDate day) {
        return occasion.register().splits().entrySet().stream()
                .filter(split -> !split.getKey().on().isAfter(day))
                .<Document>map(split -> new JsonDocument(split.getKey().toJson().put("decision", split.getValue()), ""))
                .toList();
    }

    @Override
    public List<Row> lookUp(String table, Object... inputs) {
        Map<String, Object> named = new HashMap<>();
        for (int i = 0; i + 1 < inputs.length; i += 2) {
            named.put(inputs[i].toString(), inputs[i + 1]);
        }
        return tables.apply(table, named);
    }

    @Override
    public void knows(String pointer, @Nullable Object value, @Nullable String decision) {
        recollection.know(pointer, JsonDocument.toJson(value), decision, false);
    }

    @Override
    public void reliesOn(String pointer, @Nullable Object value, @Nullable String decision) {
        recollection.know(pointer, JsonDocument.toJson(value), decision, true);
    }

    @Override
    public void carryRows(String list, String key) {
        new CarriedRows(occasion, recollection, list, key).agree().addMissing();
    }
}
