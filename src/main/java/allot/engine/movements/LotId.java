package allot.engine.movements;

/** One person's part of one period's pool. */
public record LotId(String participant, String period, String pool) {}
