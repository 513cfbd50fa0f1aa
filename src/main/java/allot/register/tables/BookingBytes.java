package allot.register.tables;

import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.register.ledger.Booking;
import allot.register.ledger.BookingSource;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * One person's bookings as they are stored: for each decision its number, its length and its movements, with each text
 * spelt once. JSON would take several times as long to read. Raise {@link RegisterProjection#version} with any change.
 */
final class BookingBytes {
    private static final int NONE = Integer.MIN_VALUE;
    private static final int MOVEMENT_BYTES = 6 * Integer.BYTES + Long.BYTES + 2;

    private BookingBytes() {}

    /** The bookings of each decision follow each other. */
    static byte[] write(List<Booking> bookings) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        int start = 0;
        for (int i = 1; i <= bookings.size(); i++) {
            if (i == bookings.size()
                    || bookings.get(i).source().seq()
                            != bookings.get(start).source().seq()) {
                all.writeBytes(ofOneDecision(bookings.subList(start, i)));
                start = i;
            }
        }
        return all.toByteArray();
    }

    static List<Booking> read(String participant, byte[] bytes) {
        List<Booking> bookings = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        while (in.hasRemaining()) {
            long seq = in.getLong();
            LocalDate asOf = LocalDate.ofEpochDay(in.getInt());
            List<String> texts = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                int length = in.getInt();
                texts.add(new String(bytes, in.position(), length, StandardCharsets.UTF_8));
                in.position(in.position() + length);
            }
            BookingSource source = new BookingSource(seq, texts.get(0), texts.get(1), asOf);
            for (int left = in.getInt(); left > 0; left--) {
                bookings.add(new Booking(source, movement(participant, in, texts)));
            }
        }
        return bookings;
    }

    private static Movement movement(String participant, ByteBuffer in, List<String> texts) {
        LotId lot = new LotId(participant, texts.get(in.getInt()), texts.get(in.getInt()));
        String clause = texts.get(in.getInt());
        int price = in.getInt();
        LocalDate on = LocalDate.ofEpochDay(in.getInt());
        int countedOn = in.getInt();
        return new Movement(
                lot,
                in.getLong(),
                HoldingState.at(in.get()),
                HoldingState.at(in.get()),
                on,
                clause,
                price == NONE ? null : new BigDecimal(texts.get(price)),
                countedOn == NONE ? null : LocalDate.ofEpochDay(countedOn));
    }

    private static byte[] ofOneDecision(List<Booking> bookings) {
        BookingSource source = bookings.get(0).source();
        List<byte[]> texts = new ArrayList<>(List.of(utf8(source.id()), utf8(source.kind())));
        Map<String, Integer> places = new HashMap<>();
        ToIntFunction<String> place = text -> places.computeIfAbsent(text, key -> {
            texts.add(utf8(key));
            return texts.size() - 1;
        });
        ByteBuffer movements = ByteBuffer.allocate(bookings.size() * MOVEMENT_BYTES);
        for (Booking booking : bookings) {
            Movement movement = booking.movement();
            movements
                    .putInt(place.applyAsInt(movement.lot().period()))
                    .putInt(place.applyAsInt(movement.lot().pool()))
                    .putInt(place.applyAsInt(movement.clause()))
                    .putInt(
                            movement.price() == null
                                    ? NONE
                                    : place.applyAsInt(movement.price().toPlainString()))
                    .putInt(day(movement.on()))
                    .putInt(movement.countedOn() == null ? NONE : day(movement.countedOn()))
                    .putLong(movement.units())
                    .put((byte) movement.from().index())
                    .put((byte) movement.to().index());
        }
        int textBytes =
                texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum();
        ByteBuffer out = ByteBuffer.allocate(Long.BYTES + 3 * Integer.BYTES + textBytes + movements.capacity())
                .putLong(source.seq())
                .putInt(day(source.asOf()))
                .putInt(texts.size());
        texts.forEach(text -> out.putInt(text.length).put(text));
        return out.putInt(bookings.size()).put(movements.flip()).array();
    }

    private static int day(LocalDate day) {
        return Math.toIntExact(day.toEpochDay());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
