package allot.register.tables;

import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.movements.Movement;
import allot.engine.movements.Moves;
import allot.log.Entry;
import allot.log.OpenedEntry;
import allot.register.ledger.Booking;
import allot.register.ledger.BookingSource;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A decision with its movements, by person, before it is in the tables. */
public record BookedEntry(EntryRow row, Map<String, List<Movement>> movements) {
    /** The member of an entry's details that says that the decision was entered. */
    public static final String ENTERED = "entered";

    public static BookedEntry of(long seq, String id, Decision decision, JsonNode facts) {
        Moves moves = decision.moves();
        Map<String, List<Movement>> byPerson = new LinkedHashMap<>();
        moves.movements()
                .forEach(movement -> byPerson.computeIfAbsent(movement.lot().participant(), key -> new ArrayList<>())
                        .add(movement));
        return new BookedEntry(
                new EntryRow(
                        seq,
                        id,
                        decision.kind(),
                        decision.period().orElse(null),
                        facts.path(Award.PARTICIPANT).textValue(),
                        decision.asOf(),
                        decision.revision(),
                        decision.result().allowed().orElse(true),
                        moves.splits(),
                        moves.poolLimits()),
                byPerson);
    }

    /** Empty for any entry of the log but an entered decision. */
    public static Optional<BookedEntry> in(OpenedEntry opened) {
        Entry entry = opened.entry();
        return opened.isDecision() && entry.details().path(ENTERED).asBoolean()
                ? Optional.of(of(entry.seq(), entry.detail("id"), opened.decision(), opened.facts()))
                : Optional.empty();
    }

    public List<Booking> bookingsOf(String participant) {
        BookingSource source = row.source();
        return movements.getOrDefault(participant, List.of()).stream()
                .map(movement -> new Booking(source, movement))
                .toList();
    }
}
