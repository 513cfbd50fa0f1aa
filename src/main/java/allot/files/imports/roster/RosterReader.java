package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.base.notation.Words;
import allot.files.imports.Lexicon;
import allot.files.imports.Notation;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.imports.UnreadMarks;
import allot.files.sheet.Cell;
import allot.files.sheet.Measure;
import allot.files.sheet.Sheet;
import allot.files.sheet.Sheet.Row;
import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the table of one sheet as participants. */
final class RosterReader {
    private static final String NAME = "name";
    private static final Lexicon NAME_PARTS = new Lexicon()
            .add("given", 0, List.of("imię", "imiona", "first name", "given name"))
            .add("family", 0, List.of("nazwisko", "surname", "last name", "family name"));

    private final RosterSchema schema;
    private final SheetTable listing;
    private final Remarks remarks;
    private final RosterRows rows;
    private final Map<Integer, FactColumn> columns = new LinkedHashMap<>();
    private final List<String> placeholders = new ArrayList<>();
    private final int givenNames;

    RosterReader(RosterSchema schema, SheetTable listing, Remarks remarks) {
        this.schema = schema;
        this.listing = listing;
        this.remarks = remarks;
        rows = RosterRows.of(schema, listing, remarks);
        List<Field> present = schema.fields().stream()
                .filter(field -> listing.has(field.name()))
                .toList();
        Dates.Order order = Notation.order(present.stream()
                .filter(field -> field.type() == Field.Type.DAY)
                .flatMap(field -> cells(listing.column(field.name())))
                .toList());
        Numbers.Mark mark = Notation.mark(present.stream()
                .filter(field -> field.type() == Field.Type.DECIMAL || field.type() == Field.Type.COUNT)
                .flatMap(field -> cells(listing.column(field.name())))
                .toList());
        Lexicon headers = schema.headers();
        for (Field field : present) {
            int column = listing.column(field.name());
            columns.put(
                    column,
                    new FactColumn(
                            schema,
                            field,
                            headers.aside(listing.header().cell(column).text()),
                            cells(column).toList(),
                            order,
                            mark));
        }
        givenNames = listing.has(NAME) && namePart("family") == listing.column(NAME) ? namePart("given") : -1;
    }

    Roster read() {
        checkHeader();
        ArrayNode participants = Json.array();
        rows.people().forEach(row -> participants.add(participant(row)));
        new RosterCheck(schema, listing, rows.people(), remarks).check(participants);
        remarks.refuseIfFaulty();
        if (participants.isEmpty()) {
            throw Remarks.refusal(
                    "no-rows",
                    Bilingual.of(
                            "There is nobody under the header in row %s.",
                            "Pod nagłówkiem w wierszu %s nie ma nikogo.",
                            listing.header().number()));
        }
        columns.values().forEach(column -> column.doubts().forEach(remarks::warn));
        warnOfPlaceholders();
        if (schema.isUnique()) {
            RosterIds.warnOfTwins(participants, schema.key(), rows.people(), remarks);
        }
        warnOfMarks();
        checkTotals();
        return new Roster(participants, remarks.notes(describeColumns()));
    }

    private void checkHeader() {
        Row header = listing.header();
        listing.refuseRepeats(remarks, schema.fields().stream().map(Field::name).toList());
        listing.refuseIfStruck(remarks, header, this::isRead);
        columns.forEach((column, fact) -> {
            try {
                fact.checkHeader();
            } catch (Refusal unfit) {
                listing.fault(remarks, header, column, unfit.detail());
            }
        });
        if (schema.isRunningNumber(listing.cell(header, schema.key()).text())) {
            remarks.warn(
                    "running-number-as-id",
                    new Bilingual(
                            "The list has no identifiers, so its running numbers stand in. Keep each person's the same from year to year.",
                            "Lista nie ma identyfikatorów, więc zastępują je liczby porządkowe. Zachowaj je bez zmian w kolejnych latach."));
        }
    }

    /** A cell that cannot be read stays as a null, so that nothing else is blamed for its absence. */
    private JsonNode participant(Row row) {
        ObjectNode participant = Json.object();
        listing.refuseIfStruck(remarks, row, column -> isRead(column) || column == 0);
        columns.forEach((column, fact) -> {
            if (fact.isPlaceholder(row.cell(column))) {
                placeholders.add(row.address(column));
                if (fact.field().required()) {
                    listing.fault(
                            remarks,
                            row,
                            column,
                            Bilingual.of(
                                    "\"%s\" is what programs write for no day, and a day is required here.",
                                    "„%s” to zapis, którym programy oznaczają brak daty, a data jest tu wymagana.",
                                    Remarks.quoted(row.cell(column))));
                }
            } else if (fact.isGiven(row.cell(column))) {
                participant.set(
                        fact.field().name(),
                        listing.read(remarks, row, column, fact::read).orElse(NullNode.getInstance()));
            }
        });
        if (givenNames >= 0 && !row.cell(givenNames).isEmpty() && !listing.refuseIfFlawed(remarks, row, givenNames)) {
            participant.put(
                    NAME,
                    Words.line(row.cell(givenNames).text() + " "
                            + participant.path(NAME).asText("")));
        }
        return participant;
    }

    private boolean isRead(int column) {
        return columns.containsKey(column) || column == givenNames;
    }

    private void warnOfPlaceholders() {
        if (!placeholders.isEmpty()) {
            remarks.warn(
                    "placeholder-days",
                    Bilingual.of(
                            "Days that programs write for none, such as 1900-01-01 or 9999-12-31, were read as no day: %s.",
                            "Daty, którymi programy oznaczają jej brak, takie jak 1900-01-01 lub 9999-12-31, wczytano jako brak daty: %s.",
                            Remarks.listed(placeholders)));
        }
    }

    private void warnOfMarks() {
        List<Integer> read = IntStream.range(0, listing.header().cells().size())
                .filter(this::isRead)
                .boxed()
                .toList();
        UnreadMarks marks = new UnreadMarks(listing, rows.people(), read, remarks);
        marks.warn();
        marks.warnOfNumbers();
        marks.warnOfLetters();
        marks.warnOfTitles(
                title -> title.zeros() != 0 || title.isForeignTo(schema.currency()) || title.has(Measure.Sort.HOURS));
    }

    /** Only the last total is compared: the others are of parts of the list. */
    private void checkTotals() {
        rows.totals().forEach(row -> remarks.skip(row, new Bilingual("a total", "podsumowanie")));
        if (rows.totals().isEmpty()) {
            return;
        }
        Row row = rows.totals().get(rows.totals().size() - 1);
        columns.forEach((column, fact) -> fact.amount(row.cell(column))
                .filter(total -> total.compareTo(fact.sum()) != 0)
                .ifPresent(total -> remarks.warn(
                        "total-differs",
                        Bilingual.of(
                                "%s: the total is %s, but the rows that were read add up to %s.",
                                "%s: podsumowanie to %s, a wczytane wiersze dają razem %s.",
                                listing.place(row, column),
                                number(total),
                                number(fact.sum())))));
    }

    private List<Notes.Column> describeColumns() {
        int width = Stream.concat(Stream.of(listing.header()), rows.people().stream())
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        Lexicon headers = schema.headers();
        List<Notes.Column> described = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            String letter = Sheet.letter(column);
            String header = Remarks.quoted(listing.header().cell(column));
            FactColumn fact = columns.get(column == givenNames ? listing.column(NAME) : column);
            if (fact != null) {
                described.add(new Notes.Column(letter, header, fact.field().name(), fact.reading()));
            } else if (!header.isEmpty() || cells(column).anyMatch(cell -> !cell.isEmpty() && !cell.merged())) {
                described.add(new Notes.Column(letter, header, null, new Bilingual("not read", "nie wczytano")));
                remarks.warn("unknown-column", unknown(letter, header, headers));
            }
        }
        return described;
    }

    private Bilingual unknown(String letter, String header, Lexicon headers) {
        if (header.isEmpty()) {
            return Bilingual.of(
                    "Column %s has no header and was not read.",
                    "Kolumna %s nie ma nagłówka i jej nie wczytano.", letter);
        }
        Bilingual why = headers.header(header)
                .filter(meaning -> listing.has(meaning.name()))
                .map(meaning -> Bilingual.of(
                        "Column %s was taken for that fact.",
                        "Tę informację wzięto z kolumny %s.", Sheet.letter(listing.column(meaning.name()))))
                .orElseGet(() -> headers.near(header)
                        .map(near -> Bilingual.of("Did you mean \"%s\"?", "Czy chodziło o „%s”?", near))
                        .orElse(new Bilingual("The plan has no such fact.", "Plan nie korzysta z takiej informacji.")));
        return Bilingual.of(
                "Column %s (\"%s\") was not read. %s", "Kolumny %s („%s”) nie wczytano. %s", letter, header, why);
    }

    private int namePart(String part) {
        return IntStream.range(0, listing.header().cells().size())
                .filter(column -> NAME_PARTS
                        .exactly(listing.header().cell(column).text())
                        .filter(meaning -> meaning.name().equals(part))
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    private Stream<Cell> cells(int column) {
        return rows.people().stream().map(row -> row.cell(column));
    }

    private static Bilingual number(BigDecimal number) {
        return Bilingual.in(language -> language.number(number));
    }
}
