package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Sha256;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.own.Glossary;
import allot.plan.own.KindNames;
import allot.plan.own.OwnPlan;
import allot.plan.own.Term;
import allot.plan.own.TypedSentences;
import allot.plan.table.DmnReader;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of an own plan as its lawyer types it. Its columns go by the names of their values, and any cell may be wrong. */
public final class TableText {
    final List<String> conditions = new ArrayList<>();
    final List<String> results = new ArrayList<>();
    final List<TypedLine> rows = new ArrayList<>();

    /** A row. Its sentence has a name in each pair of braces. */
    public static final class TypedLine {
        final Map<String, String> cells = new HashMap<>();
        final String id;
        String clause = "";
        Bilingual sentence = new Bilingual("", "");

        private TypedLine(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }

        public String cell(String column) {
            return cells.getOrDefault(column, "");
        }

        public String clause() {
            return clause;
        }

        public Bilingual sentence() {
            return sentence;
        }
    }

    static TableText of(Plan plan, OwnPlan own, Table table) {
        Language language = own.file().ownLanguage();
        TypedCells cells = new TypedCells(plan, table);
        KindNames names = own.glossary().ofTable(table.id());
        List<String> columns = List.copyOf(columnsOf(own, table).values());
        TableText text = new TableText();
        text.conditions.addAll(columns.subList(0, table.inputs().size()));
        text.results.addAll(columns.subList(table.inputs().size(), columns.size()));
        for (Table.Row row : table.rows()) {
            TypedLine line = new TypedLine(row.id());
            IntStream.range(0, columns.size())
                    .forEach(at -> line.cells.put(columns.get(at), cells.text(row, at, language)));
            if (text.results.stream().map(line::cell).allMatch(String::isEmpty)) {
                // A row that is not filled in yet has nothing to delete before it is.
                IntStream.range(0, row.conditions().size())
                        .filter(at -> row.conditions().get(at).isAny())
                        .forEach(at -> line.cells.remove(columns.get(at)));
            }
            line.clause = row.clause();
            line.sentence =
                    Bilingual.in(each -> TypedSentences.named(row.sentence().in(each), names, language));
            text.rows.add(line);
        }
        return text;
    }

    /** The name of each column by its key. Kinds may spell one name differently, and a result has its own step's spelling. */
    static Map<String, String> columnsOf(OwnPlan own, Table table) {
        Glossary glossary = own.glossary();
        List<Term> given = glossary.kinds().values().stream()
                .flatMap(kind -> kind.ownTerms().stream())
                .filter(term -> glossary.isGivenBy(table.id(), term))
                .toList();
        Map<String, String> columns = new LinkedHashMap<>();
        Stream.concat(table.inputs().stream(), table.outputs().stream())
                .map(Table.Column::name)
                .forEachOrdered(key -> columns.put(
                        key,
                        given.stream()
                                .filter(term -> term.key().equals(key))
                                .findFirst()
                                .or(() -> glossary.ofTable(table.id()).term(key))
                                .or(() -> Optional.ofNullable(glossary.terms().get(key)))
                                .map(term -> term.label().in(own.file().ownLanguage()))
                                .orElse(key)));
        return columns;
    }

    public List<String> conditions() {
        return List.copyOf(conditions);
    }

    public List<String> results() {
        return List.copyOf(results);
    }

    /** The conditions, and then the results. */
    public List<String> columns() {
        return Stream.concat(conditions.stream(), results.stream()).toList();
    }

    public List<TypedLine> rows() {
        return List.copyOf(rows);
    }

    /** Whether some row has no result yet. */
    public boolean hasBlankRow() {
        return rows.stream().anyMatch(row -> results.stream().map(row::cell).allMatch(String::isEmpty));
    }

    Optional<TypedLine> row(String id) {
        return rows.stream().filter(row -> row.id.equals(id)).findFirst();
    }

    /** Its id is not a mere number, which a row that was removed may have had. {@code salt} tells the occasions apart. */
    TypedLine addRow(int at, String salt) {
        if (rows.size() >= DmnReader.MOST_ROWS) {
            throw DraftFaults.at(
                    "/rows", "A table has at most %s rows.", "Tabela ma najwyżej %s wierszy.", DmnReader.MOST_ROWS);
        }
        String id = "row-" + Sha256.of(salt).substring(0, 6);
        while (row(id).isPresent()) {
            id = "row-" + Sha256.of(id).substring(0, 6);
        }
        TypedLine row = new TypedLine(id);
        rows.add(at, row);
        return row;
    }

    void renameColumn(String name, String other) {
        Collections.replaceAll(conditions, name, other);
        Collections.replaceAll(results, name, other);
        rows.forEach(row -> Optional.ofNullable(row.cells.remove(name)).ifPresent(cell -> row.cells.put(other, cell)));
    }
}
