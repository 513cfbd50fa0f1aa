package allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.apache.commons.io.input.NullInputStream;
import org.junit.jupiter.api.Test;

class ReadingProgressTest {

    @Test
    void aLongFileGetsALineNowAndThenAndAShortOneNone() throws IOException {
        assertThat(linesOfReading(1_200_000_000)).containsExactly("Checked 500 of 1200 MB", "Checked 1000 of 1200 MB");
        assertThat(linesOfReading(400_000_000)).isEmpty();
    }

    private static List<String> linesOfReading(long bytes) throws IOException {
        StringWriter err = new StringWriter();
        try (InputStream in =
                new ReadingProgress(new NullInputStream(bytes), bytes, new PrintWriter(err), Language.EN)) {
            assertThat(in.transferTo(OutputStream.nullOutputStream())).isEqualTo(bytes);
        }
        return err.toString().lines().toList();
    }
}
