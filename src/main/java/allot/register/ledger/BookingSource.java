package allot.register.ledger;

import java.time.LocalDate;

/** The decision that made a movement. */
public record BookingSource(long seq, String id, String kind, LocalDate asOf) {}
