package allot.register.ledger;

import allot.engine.movements.Movement;

/** A movement as a standing decision made it. */
public record Booking(BookingSource source, Movement movement) {}
