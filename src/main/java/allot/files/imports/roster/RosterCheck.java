package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.facts.FactsValidator;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Sheet.Row;
import allot.plan.Field;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds a list to the plan's schema, as a decision would, and tells the faults by row and column. */
record RosterCheck(RosterSchema schema, SheetTable listing, List<Row> rows, Remarks remarks) {
    private static final Pattern POINTER = Pattern.compile("/" + Roster.FACT + "/([0-9]+)(?:/(\\w+))?");

    void check(ArrayNode participants) {
        for (Field field : schema.fields()) {
            if (field.required() && !listing.has(field.name())) {
                remarks.fault(
                        listing.header().number(),
                        field.name(),
                        Bilingual.of(
                                "The header in row %s has no column \"%s\" (%s), which is required.",
                                "W nagłówku w wierszu %s brakuje wymaganej kolumny „%s” (%s).",
                                listing.header().number(),
                                label(field.name()),
                                field.name()));
            }
        }
        try {
            new FactsValidator(schema.kind()).validated(Json.object().set(Roster.FACT, participants));
        } catch (Refusal refusal) {
            refusal.faults().forEach(this::report);
        }
    }

    /** Faults outside the list are about facts that a list does not hold. */
    private void report(Refusal.Fault fault) {
        Matcher pointer = POINTER.matcher(fault.pointer());
        if (!pointer.lookingAt()) {
            return;
        }
        Row row = row(pointer);
        Field field = schema.list().element().fields().get(pointer.group(2));
        if (field == null) {
            remarks.fault(
                    row.number(),
                    row.number() + ":" + row.number(),
                    Bilingual.of("Row %s: %s", "Wiersz %s: %s", row.number(), fault.message()));
        } else if (listing.has(field.name())) {
            listing.fault(remarks, row, listing.column(field.name()), worded(fault.message(), field, row));
        } else if (!field.required()) {
            remarks.fault(
                    row.number(),
                    row.number() + ":" + row.number(),
                    Bilingual.of(
                            "Row %s needs a column \"%s\": %s",
                            "Wiersz %s wymaga kolumny „%s”: %s",
                            row.number(),
                            label(field.name()),
                            worded(fault.message(), field, row)));
        }
    }

    /** The validator speaks of pointers and of names of fields, which a spreadsheet does not show. */
    private Bilingual worded(Bilingual message, Field field, Row row) {
        Matcher other = POINTER.matcher(message.en());
        if (other.find() && other.group(2) == null) {
            return Bilingual.of(
                    "Row %s has \"%s\" already.",
                    "Wiersz %s ma już wartość „%s”.",
                    row(other).number(),
                    Remarks.quoted(listing.cell(row, field.name())));
        }
        List<String> related = Stream.of("x-excludes", "x-notBefore", "x-notAfter")
                .flatMap(keyword -> field.keyword(keyword).stream())
                .toList();
        return Bilingual.in(language -> {
            String words = POINTER.matcher(message.in(language))
                    .replaceAll(pointer ->
                            Matcher.quoteReplacement(quoted(pointer.group(2)).in(language)));
            for (String name : related) {
                words = words.replaceAll(
                        "(?<= )" + Pattern.quote(name) + "(?=,| \\()",
                        Matcher.quoteReplacement(quoted(name).in(language)));
            }
            return words;
        });
    }

    private Bilingual quoted(String name) {
        return Bilingual.of(
                "\"%s\"",
                "„%s”", listing.has(name) ? Remarks.quoted(listing.cell(listing.header(), name)) : label(name));
    }

    private Bilingual label(String name) {
        return schema.vocabulary().label(name);
    }

    private Row row(MatchResult pointer) {
        return rows.get(Integer.parseInt(pointer.group(1)));
    }
}
