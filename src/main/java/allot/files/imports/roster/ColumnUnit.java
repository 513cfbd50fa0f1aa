package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Numbers;
import allot.base.notation.Numbers.Mark;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.sheet.Cell;
import allot.files.sheet.Measure;
import allot.files.sheet.Measure.Sort;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Vocabulary;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the unit that a column states, in its header, its number formats or beside its numbers, to that of its fact. */
final class ColumnUnit {
    private static final Pattern WITH_WORDS = Pattern.compile(
            "([\\p{L}\\p{Sc} .]{0,12}?)\\h?(-?[0-9](?:[0-9\\h.,']{0,40}[0-9])?)\\h?([\\p{L}\\p{Sc}‰\\h.]{0,30})");

    private final Format format;
    private final String currency;
    private final Bilingual label;
    private final Measure ofFact;
    private final Measure header;
    private final boolean countsDays;
    private final boolean countsThings;
    private final Map<String, Measure> measures = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();

    ColumnUnit(RosterSchema schema, Field field, String headerWords) {
        Vocabulary.Name entry = schema.vocabulary().names().get(field.name());
        format = schema.vocabulary().format(field.name());
        currency = schema.currency();
        label = schema.vocabulary().label(field.name());
        Measure english = Measure.of(label.en());
        ofFact = english.sorts().isEmpty() && english.zeros() == 0 ? Measure.of(label.pl()) : english;
        header = Measure.of(headerWords);
        countsDays = (entry != null && "day".equals(entry.noun()))
                || (ofFact.has(Sort.DAYS) && format != Format.MONEY && format != Format.PERCENT);
        countsThings = entry != null && entry.noun() != null && !countsDays;
    }

    /** The number alone, where a unit that {@link Numbers} does not know is typed beside it. */
    static Cell bare(Cell cell) {
        return typedWords(cell).map(parts -> Cell.of(parts.group(2))).orElse(cell);
    }

    /** Refuses a header whose unit cannot be converted. */
    void checkHeader() {
        check(header);
    }

    Numbers.Reading read(Cell cell, Mark mark) {
        Measure own = measures.computeIfAbsent(
                typedWords(cell)
                        .map(parts -> parts.group(1) + " " + parts.group(3))
                        .orElse(cell.appearance().pattern().words()),
                Measure::of);
        Numbers.Reading number = bare(cell).number(mark);
        boolean scaledInFull = own.zeros() == 3 * cell.appearance().pattern().thousands();
        check(scaledInFull ? new Measure(own.words(), 0, own.currencies(), own.sorts(), own.understood()) : own);
        if (number.unit() != Numbers.Unit.NONE) {
            check(measures.computeIfAbsent(number.unit() == Numbers.Unit.PERCENT ? "%" : "zł", Measure::of));
        }
        boolean typedScale = header.zeros() != 0 && bare(cell).text().chars().anyMatch(Character::isLetter);
        int zeros = header.zerosOf(cell, own)
                .filter(agreed -> !typedScale)
                .orElseThrow(() -> refusal(Bilingual.of(
                        "The header says \"%s\", and the cell has a unit of its own. Keep one of them.",
                        "Nagłówek podaje „%s”, a komórka ma własną jednostkę. Zostaw jedną z nich.", header.words())));
        if (zeros == 0 || format != Format.MONEY) {
            return number;
        }
        BigDecimal full = number.value().scaleByPowerOfTen(zeros - ofFact.zeros());
        return Numbers.read(full.toPlainString(), Mark.POINT);
    }

    /** How the header's unit was converted, if it was. */
    Optional<Bilingual> conversion() {
        return header.zeros() == 0 || format != Format.MONEY
                ? Optional.empty()
                : Optional.of(Bilingual.of("converted from \"%s\"", "przeliczone z „%s”", header.words()));
    }

    Optional<Notes.Warning> doubt() {
        return ignored.isEmpty()
                ? Optional.empty()
                : Optional.of(new Notes.Warning(
                        "unit-ignored",
                        Bilingual.of(
                                "The numbers of \"%s\" were read as they stand, without regard to: %s.",
                                "Liczby w kolumnie „%s” wczytano bez zmian, pomijając: %s.",
                                label,
                                Remarks.listed(ignored))));
    }

    private void check(Measure stated) {
        if (stated.zeros() != 0 && stated.zeros() != ofFact.zeros() && format != Format.MONEY) {
            throw refusal(Bilingual.of(
                    "Give these numbers in full, not in \"%s\".",
                    "Podaj te liczby w całości, a nie w „%s”.", stated.words()));
        }
        if (format == Format.MONEY && stated.isForeignTo(currency)) {
            throw refusal(Bilingual.of(
                    "The plan's amounts are in %s, and this is in \"%s\". Allot has no exchange rates: convert it.",
                    "Kwoty planu są w %s, a tu podano „%s”. Allot nie zna kursów walut: przelicz je.",
                    currency,
                    stated.words()));
        }
        boolean money = format != Format.MONEY && !stated.currencies().isEmpty();
        boolean part = stated.has(Sort.OTHER_PART) || (stated.has(Sort.PERCENT) && format != Format.PERCENT);
        boolean time = !(countsDays ? Set.<Sort>of() : ofFact.periods()).containsAll(stated.periods())
                || (stated.has(Sort.DAYS) && !countsDays);
        boolean otherDays = (stated.has(Sort.CALENDAR) && ofFact.has(Sort.WORKING))
                || (stated.has(Sort.WORKING) && ofFact.has(Sort.CALENDAR));
        if (countsDays && (time || otherDays)) {
            throw refusal(Bilingual.of(
                    "The plan needs \"%s\", and \"%s\" cannot be converted to that for certain. Give the number of days.",
                    "Plan wymaga wartości „%s”, a „%s” nie da się na nią pewnie przeliczyć. Podaj liczbę dni.",
                    label,
                    stated.words()));
        }
        boolean plain = format == Format.NUMBER && !countsDays;
        if (((money || part) && !plain)
                || (time && (countsThings || !ofFact.periods().isEmpty() || format == Format.PERCENT))) {
            throw refusal(Bilingual.of(
                    "This has a unit that \"%s\" cannot have: %s.",
                    "Ta jednostka nie pasuje do „%s”: %s.", label, stated.words()));
        }
        if (money || part || time || !stated.understood() || (stated.has(Sort.WORKING) && !ofFact.has(Sort.WORKING))) {
            ignored.add(stated.words());
        }
    }

    private static Optional<Matcher> typedWords(Cell cell) {
        return cell.type() != Cell.Type.TEXT || Numbers.resembles(cell.text())
                ? Optional.empty()
                : Optional.of(WITH_WORDS.matcher(cell.text()))
                        .filter(parts -> parts.matches() && isUnit(Measure.of(parts.group(1) + " " + parts.group(3))));
    }

    private static boolean isUnit(Measure words) {
        return words.understood()
                && !(words.currencies().isEmpty() && words.sorts().isEmpty());
    }

    private static Refusal refusal(Bilingual why) {
        return new Refusal(Refusal.Reason.INVALID, "invalid-cells", why);
    }
}
