package allot.api;

import allot.base.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** A request's text, kept on disk until it is read. The file has no name once it is open, and so leaves no facts behind. */
record SpooledBody(FileChannel file) implements AutoCloseable {
    private static final int PART_BYTES = 64 * 1024;

    static SpooledBody of(InputStream body, int mostBytes) throws IOException {
        FileChannel file = FileChannel.open(
                Files.createTempFile("allot-batch", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(file);
            for (byte[] part = body.readNBytes(PART_BYTES); part.length > 0; part = body.readNBytes(PART_BYTES)) {
                out.write(part);
                if (file.position() > mostBytes) {
                    throw Limits.tooLarge(mostBytes);
                }
            }
            return new SpooledBody(file.position(0));
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Windows PowerShell writes UTF-16, which cannot be cut into lines byte by byte. */
    InputStream utf8() throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(Channels.newInputStream(file))
                .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return bytes.hasBOM()
                ? ReaderInputStream.builder()
                        .setReader(new InputStreamReader(bytes, bytes.getBOMCharsetName()))
                        .setCharset(StandardCharsets.UTF_8)
                        .get()
                : bytes;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
