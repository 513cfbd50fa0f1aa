package allot.files.report;

import allot.base.Bilingual;
import allot.engine.analysis.People;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.movements.LaterSplits;
import allot.engine.movements.Split;
import allot.plan.Plan;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A recorded decision in one language, as a report or a workbook shows it.
 *
 * @param decision with its words
 * @param reasons the whole decision, in whose trace the reasons of an extract's awards still have their places
 */
record ReportData(
        Wording wording,
        Provenance provenance,
        Decision decision,
        Decision reasons,
        JsonNode facts,
        LaterSplits splits) {
    /** The plans are under Polish law, so a decision is dated as it was in Poland. */
    private static final ZoneId ZONE = ZoneId.of("Europe/Warsaw");

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss z", Locale.ENGLISH).withZone(ZONE);

    record Line(String label, String value) {}

    /** Something that a reader must know before relying on the numbers. */
    record Notice(String title, String text) {}

    Plan plan() {
        return wording.plan();
    }

    Result result() {
        return decision.result().withDeadlinesByDay();
    }

    String asOf() {
        return wording.language().day(decision.asOf());
    }

    String say(String en, String pl, Object... arguments) {
        return Bilingual.of(en, pl, arguments).in(wording.language());
    }

    String label(String name) {
        return plan().vocabulary().label(name).in(wording.language());
    }

    String planTitle() {
        return plan().manifest().title().in(wording.language());
    }

    String title() {
        Bilingual kind = plan().vocabulary().choice(decision.kind());
        return decision.period()
                .map(period -> say("%s for %s", "%s za okres %s", kind, period))
                .orElseGet(() -> kind.in(wording.language()));
    }

    /** The name of each participant who has one, by id. */
    Map<String, String> names() {
        return facts.path(People.LIST)
                .valueStream()
                .filter(person -> person.path("name").isTextual())
                .collect(Collectors.toMap(
                        person -> person.path("id").asText(),
                        person -> person.path("name").asText()));
    }

    /** For one person's numbers; with null, for anybody's. */
    List<Notice> notices(@Nullable String participant) {
        List<Notice> notices = new ArrayList<>();
        if (provenance.supersededBy() != null) {
            notices.add(new Notice(
                    say("Superseded", "Zastąpiona"),
                    say(
                            "Decision %s has replaced this one. Do not act on these numbers.",
                            "Tę decyzję zastąpiła decyzja %s. Nie należy opierać się na podanych tu liczbach.",
                            provenance.latest())));
        }
        if (provenance.withdrawn()) {
            notices.add(new Notice(
                    say("Withdrawn", "Wycofana"),
                    say(
                            "This decision has been withdrawn. Do not act on these numbers.",
                            "Tę decyzję wycofano. Nie należy opierać się na podanych tu liczbach.")));
        }
        if (result().isProvisional()) {
            notices.add(new Notice(
                    say("Provisional", "Wstępna"),
                    say(
                            "This is a proposal as things stood on %s. The warnings say what is still missing.",
                            "To propozycja według stanu na %s. Ostrzeżenia wskazują, czego jeszcze brakuje.", asOf())));
        }
        List<Split> since = splits.after(participant);
        if (!since.isEmpty()) {
            notices.add(new Notice(
                    say("Before a share split", "Przed podziałem akcji"),
                    LaterSplits.notice(since).in(wording.language())));
        }
        return notices;
    }

    /** The titles of the notices, for places that have room for a word or two. */
    String standing(@Nullable String participant) {
        return notices(participant).stream().map(Notice::title).collect(Collectors.joining(", "));
    }

    /** What identifies the decision in the log. */
    List<Line> entry() {
        String day = wording.language().day(LocalDate.ofInstant(provenance.recordedAt(), ZONE));
        List<Line> lines = new ArrayList<>();
        BiConsumer<String, @Nullable String> add = (label, value) -> {
            if (value != null) {
                lines.add(new Line(label, value));
            }
        };
        add.accept(say("Decision", "Decyzja"), provenance.id());
        add.accept(say("Recorded on", "Data zapisu"), day + ", " + TIME.format(provenance.recordedAt()));
        add.accept(say("Requested by", "Na żądanie"), provenance.caller());
        add.accept(say("Reference", "Sygnatura"), provenance.reference());
        add.accept(say("Supersedes", "Zastępuje decyzję"), provenance.supersedes());
        add.accept(say("Superseded by", "Zastąpiona decyzją"), provenance.supersededBy());
        add.accept(label(Decision.TEXT), decision.text());
        add.accept(say("Revision of the rules", "Wersja reguł"), decision.revision());
        add.accept(say("Hash of the log entry", "Skrót wpisu w dzienniku"), provenance.hash());
        return lines;
    }
}
