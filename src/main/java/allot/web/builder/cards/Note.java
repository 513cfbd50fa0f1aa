package allot.web.builder.cards;

/** What is said at a field or a cell. A fault blocks publishing, and anything else is advice. */
public record Note(String words, boolean fault) {}
