package allot.web.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.imports.Notes;
import java.util.List;
import java.util.stream.Stream;

/**
 * What came of an upload, for the template {@code form/previews}.
 *
 * @param tone good, warn or bad
 * @param lines its faults or its warnings
 */
public record Preview(
        String tone,
        Bilingual title,
        List<Bilingual> lines,
        List<Notes.Column> columns,
        List<Notes.SkippedRow> skippedRows) {

    static Preview read(Bilingual title, Notes notes, List<Bilingual> ownWarnings) {
        List<Bilingual> lines = Stream.concat(
                        ownWarnings.stream(), notes.warnings().stream().map(Notes.Warning::message))
                .toList();
        return new Preview(lines.isEmpty() ? "good" : "warn", title, lines, notes.columns(), notes.skippedRows());
    }

    static Preview refused(Bilingual title, Refusal refusal) {
        List<Bilingual> faults =
                refusal.faults().stream().map(Refusal.Fault::message).toList();
        return said("bad", title, faults.isEmpty() ? List.of(refusal.detail()) : faults);
    }

    static Preview said(String tone, Bilingual title, List<Bilingual> lines) {
        return new Preview(tone, title, lines, List.of(), List.of());
    }
}
