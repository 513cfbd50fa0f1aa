package allot.web.drafts.editor;

import allot.base.Bilingual;
import allot.files.tables.TypedRow;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of the editor as it is typed.
 *
 * @param id empty for a new row
 * @param fields its cells, then its clause, then its sentence in English and in Polish
 */
record EditorRow(String id, List<String> fields) {
    private static final List<String> AFTER_CELLS = List.of("clause", "sentence/en", "sentence/pl");

    static int fieldsFor(int cells) {
        return cells + AFTER_CELLS.size();
    }

    /** The name of a field in the form, which is also the place of a fault in it. */
    static String name(int row, int field, int cells) {
        return "/rows/" + row + "/" + (field < cells ? "cells/" + field : AFTER_CELLS.get(field - cells));
    }

    static EditorRow of(TypedRow row, SentenceLabels sentences) {
        Bilingual sentence = sentences.shown(row.sentence());
        return new EditorRow(
                row.id(),
                Stream.concat(row.cells().stream(), Stream.of(row.clause(), sentence.en(), sentence.pl()))
                        .toList());
    }

    TypedRow typed(SentenceLabels sentences) {
        int cells = fields.size() - AFTER_CELLS.size();
        return new TypedRow(
                id,
                fields.subList(0, cells),
                fields.get(cells),
                sentences.stored(new Bilingual(fields.get(cells + 1), fields.get(cells + 2))));
    }

    EditorRow with(int field, String typed) {
        return new EditorRow(
                id,
                IntStream.range(0, fields.size())
                        .mapToObj(i -> i == field ? typed : fields.get(i))
                        .toList());
    }
}
