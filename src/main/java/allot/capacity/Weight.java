package allot.capacity;

import com.fasterxml.jackson.databind.JsonNode;

/** An estimate of the heap that a piece of work needs at its peak, with the answer, page or report that is made of it. */
public record Weight(long bytes) {
    /** The most that counts as small: a decision about some sixty people. */
    static final long SMALL = 2 << 20;

    /** Work that is long rather than large, and so must not use up the places of small decisions. */
    public static final Weight LONG = new Weight(SMALL + 1);

    private static final int PER_ITEM = 32 * 1024;
    private static final int PER_STORED_BYTE = 40;
    private static final int PER_BODY_BYTE = 16;
    private static final int PER_FILE_BYTE = 512;

    /** A trace grows with the people and other items in the facts, however few bytes each of them takes. */
    public static Weight ofEvaluating(JsonNode facts) {
        return new Weight(facts.valueStream()
                        .filter(JsonNode::isArray)
                        .mapToLong(JsonNode::size)
                        .sum()
                * PER_ITEM);
    }

    /** Of reading an entry of the log whose JSON has this many bytes. */
    public static Weight ofStored(long bytes) {
        return new Weight(bytes * PER_STORED_BYTE);
    }

    /** Of JSON, or a form with JSON in it, that is yet to be parsed: each object may be a person. */
    public static Weight ofText(String text) {
        long objects = text.chars().filter(character -> character == '{').count();
        return new Weight(Math.max((long) text.length() * PER_BODY_BYTE, objects * PER_ITEM));
    }

    /** A spreadsheet holds a person in some fifty bytes, and a page may go on to draw a form of them all. */
    public static Weight ofFile(long bytes) {
        return new Weight(bytes * PER_FILE_BYTE);
    }

    public Weight orLong() {
        return isSmall() ? LONG : this;
    }

    public boolean isSmall() {
        return bytes <= SMALL;
    }
}
