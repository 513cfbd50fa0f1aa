package allot.files.report;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Locale;

/** The styles of a report's text. The fonts are embedded, so Polish letters print the same everywhere. */
enum PdfTextStyle {
    TITLE("DejaVuSerifCondensed-Bold", 20, 0x1b2a3a),
    HEADING("DejaVuSerifCondensed-Bold", 12, 0x1b2a3a),
    LEAD("DejaVuSansCondensed", 11, 0x1f2328),
    BODY("DejaVuSansCondensed", 9, 0x1f2328),
    STRONG("DejaVuSansCondensed-Bold", 9, 0x1f2328),
    SMALL("DejaVuSansCondensed", 8, 0x1f2328),
    QUIET("DejaVuSansCondensed", 8, 0x57606a),
    FINE("DejaVuSansCondensed", 7, 0x57606a),
    COLUMN("DejaVuSansCondensed-Bold", 8, 0x3d4854),
    ALERT("DejaVuSansCondensed-Bold", 9, 0x8a3b00);

    private final String face;
    private final int size;
    private final int colour;

    PdfTextStyle(String face, int size, int colour) {
        this.face = face;
        this.size = size;
        this.colour = colour;
    }

    /** A letter that the font lacks would vanish without a trace, so its code point is printed instead. */
    Chunk of(String text) {
        BaseFont base = base();
        StringBuilder printed = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(point -> printed.append(
                        point == '\n' || (Character.isBmpCodePoint(point) && base.charExists(point))
                                ? Character.toString(point)
                                : String.format(Locale.ROOT, "[U+%04X]", point)));
        return new Chunk(printed.toString(), new Font(base, size, Font.NORMAL, new Color(colour)));
    }

    private BaseFont base() {
        try {
            return BaseFont.createFont(
                    "net/sf/jasperreports/fonts/dejavu/" + face + ".ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
