package allot.web;

import allot.base.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** What a multipart form sent. A field that it did not send is empty. */
public record Submission(Map<String, Collection<FormValue>> fields) {

    /** The form builds its map anew each time that it is asked, which for every field would cost the square of their number. */
    public Submission(MultipartFormDataInput form) {
        this(form.getValues());
    }

    @SuppressWarnings("ArrayRecordComponent")
    public record Upload(String name, byte[] bytes) {}

    /** The value of the button that was pressed. */
    public String action() {
        return value("do");
    }

    public String value(String name) {
        return values(name).stream().findFirst().orElse("");
    }

    public List<String> values(String name) {
        return parts(name)
                .filter(part -> !part.isFileItem())
                .map(FormValue::getValue)
                .toList();
    }

    /** Whether anything is typed in the field of a fact, or in those of its parts. */
    public boolean hasTextUnder(String pointer) {
        return fields.keySet().stream()
                .filter(name -> name.equals(pointer) || name.startsWith(pointer + "/"))
                .anyMatch(name -> !value(name).isBlank());
    }

    /** A file field in which nothing was chosen sends a part without a name, which is no upload. */
    public List<Upload> uploads(String name, int mostBytes) {
        return parts(name)
                .filter(part -> part.isFileItem()
                        && part.getFileName() != null
                        && !part.getFileName().isEmpty())
                .map(part -> read(part, mostBytes))
                .toList();
    }

    private Stream<FormValue> parts(String name) {
        return fields.getOrDefault(name, List.of()).stream();
    }

    private static Upload read(FormValue part, int mostBytes) {
        try (InputStream in = part.getFileItem().getInputStream()) {
            return new Upload(part.getFileName(), Limits.read(in, mostBytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
