package allot.web.form;

import allot.base.Refusal;
import allot.plan.Field;
import allot.plan.Wording;
import allot.web.FactNames;
import allot.web.messages.Messages;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Faults are written for programs, with pointers and names of fields. This says them with the form's own labels. */
record FaultWords(Wording wording, Field root) {
    private static final Pattern POINTER = Pattern.compile("(?<![\\p{L}\\d])(/[A-Za-z][A-Za-z-]*(/[0-9]+)?)+");

    /** A day in brackets is that of another fact, which has been found valid. */
    private static final Pattern DAY = Pattern.compile("(?<=” \\()[0-9]{4}-[0-9]{2}-[0-9]{2}(?=\\)\\.$)");

    /** Such as "Participants, row 3, Points". */
    String place(String pointer) {
        return segments(pointer)
                .map(segment -> segment.matches("[0-9]{1,9}")
                        ? Messages.common(wording.language()).rowNumber(Integer.parseInt(segment) + 1)
                        : wording.plan().vocabulary().label(segment).in(wording.language()))
                .collect(Collectors.joining(", "));
    }

    String message(Refusal.Fault fault) {
        String message = fault.message().in(wording.language());
        Field field = fieldAt(fault.pointer());
        String worded = POINTER.matcher(message)
                .replaceAll(pointer -> Matcher.quoteReplacement(quoted(place(pointer.group()))));
        Stream<String> related = Stream.of("x-excludes", "x-notBefore", "x-notAfter")
                .flatMap(keyword -> field.keyword(keyword).stream())
                .map(name -> name.replace("/", ""));
        // A message that points at another row also names the field that the two rows share.
        Stream<String> own = worded.equals(message) ? Stream.empty() : Stream.of(field.name());
        for (String name : Stream.concat(related, own).toList()) {
            worded = worded.replaceAll(
                    "(?<= )" + Pattern.quote(name) + "(?=,| \\(| already|\\.$)",
                    Matcher.quoteReplacement(quoted(place("/" + name))));
        }
        return labelled(worded);
    }

    /** It starts with a pointer where the fault is in a fact that the form does not show. */
    String detail(Refusal refusal) {
        String detail = refusal.detail().in(wording.language());
        Matcher pointer = POINTER.matcher(detail);
        return labelled(pointer.lookingAt() ? place(pointer.group()) + detail.substring(pointer.end()) : detail);
    }

    private String labelled(String message) {
        return DAY.matcher(FactNames.labelled(message, wording))
                .replaceAll(day -> wording.language().day(LocalDate.parse(day.group())));
    }

    /** The pointer of the control that shows a fault: an item of a list of plain values has none of its own. */
    String control(String pointer) {
        String parent = pointer.replaceFirst("/[0-9]+$", "");
        Shape shape = Shape.of(fieldAt(parent));
        return shape == Shape.TICKS || shape == Shape.SERIES ? parent : pointer;
    }

    /** The nearest field that the schema has on the way to the pointer. */
    Field fieldAt(String pointer) {
        Field field = root;
        for (String segment : segments(pointer).toList()) {
            field = field.type() == Field.Type.LIST
                    ? field.element()
                    : field.fields().getOrDefault(segment, field);
        }
        return field;
    }

    private String quoted(String words) {
        return Messages.common(wording.language()).quoted(words);
    }

    private static Stream<String> segments(String pointer) {
        return Stream.of(pointer.split("/")).filter(segment -> !segment.isEmpty());
    }
}
