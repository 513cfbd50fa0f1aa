package allot.log;

import allot.base.Json;
import allot.base.Sha256;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** The bulk of an entry, hashed and compressed before its turn to be written, so that the turn is short. */
public final class Content {
    private static final int BUFFER = 8192;
    private static final int USUAL_RATIO = 9;

    private final String hash;
    private final byte[] packed;

    public Content(JsonNode json) {
        byte[] bytes = Json.bytes(json);
        hash = Sha256.of(bytes);
        packed = pack(bytes);
    }

    String hash() {
        return hash;
    }

    byte[] packed() {
        return packed;
    }

    static byte[] pack(byte[] bytes) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(bytes);
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream(BUFFER);
            byte[] buffer = new byte[BUFFER];
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    static byte[] unpack(long seq, byte[] packed) {
        return unpack(seq, packed, Integer.MAX_VALUE);
    }

    /** No more than the first so many bytes. zlib is fastest when it can write them all in one call. */
    static byte[] unpack(long seq, byte[] packed, int most) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[(int) Math.min(most, (long) packed.length * USUAL_RATIO)];
            int size = inflater.inflate(bytes);
            while (!inflater.finished() && size < most) {
                if (size < bytes.length || size == 0) {
                    throw Damage.changed(seq);
                }
                bytes = Arrays.copyOf(bytes, (int) Math.min(most, size * 2L));
                size += inflater.inflate(bytes, size, bytes.length - size);
            }
            return Arrays.copyOf(bytes, size);
        } catch (DataFormatException e) {
            throw Damage.changed(seq);
        } finally {
            inflater.end();
        }
    }

    /** Counted without keeping any of it. */
    static long unpackedSize(long seq, byte[] packed) {
        try (InputStream in = unpacking(packed)) {
            return in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Damage.changed(seq);
        }
    }

    static InputStream unpacking(byte[] packed) {
        return new InflaterInputStream(new ByteArrayInputStream(packed));
    }
}
