package allot.authoring.review;

import allot.base.Bilingual;
import allot.engine.check.PlanFinding;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.OwnPlan;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Warns where a request that works today would be refused under the draft, or an answer would lack what it has today. */
final class CallerCheck {
    static final String CODE = "breaks-caller";

    private final Plan before;
    private final Plan after;
    private final List<PlanFinding> findings = new ArrayList<>();

    private CallerCheck(Plan before, Plan after) {
        this.before = before;
        this.after = after;
    }

    /** A finding's {@code where} is the kind. A new plan has no caller yet. */
    static List<PlanFinding> of(@Nullable Plan before, Plan after) {
        if (before == null) {
            return List.of();
        }
        CallerCheck check = new CallerCheck(before, after);
        before.kinds().keySet().forEach(check::kind);
        return check.findings;
    }

    private void kind(String kind) {
        if (!after.kinds().containsKey(kind)) {
            warn(
                    kind,
                    "this kind of decision is removed, so a request for %s is refused.",
                    "ten rodzaj decyzji usunięto, więc żądanie %s zostanie odrzucone.",
                    kind);
            return;
        }
        members(kind, "", before.kind(kind).facts(), after.kind(kind).facts());
        OwnPlan old = before.own();
        OwnPlan own = after.own();
        if (old != null && own != null) {
            Map<String, Slot> now = shown(own.chain(kind));
            shown(old.chain(kind)).forEach((path, was) -> value(kind, path, was, now.get(path)));
        }
    }

    private void members(String kind, String at, Field was, Field now) {
        was.fields().forEach((name, old) -> {
            Field field = now.fields().get(name);
            Bilingual fact = named(before, old, at + name);
            if (field == null) {
                warn(
                        kind,
                        "%s is no longer a fact, so a request that gives it is refused.",
                        "%s nie jest już faktem, więc żądanie, które go podaje, zostanie odrzucone.",
                        fact);
            } else if (old.type() != field.type()
                    || old.element().type() != field.element().type()
                    || format(before, old) != format(after, field)) {
                retyped(kind, fact, old, field);
            } else {
                choices(kind, fact, old.element(), field.element());
                members(kind, at + name + ".", old.element(), field.element());
            }
        });
        now.fields().forEach((name, field) -> {
            Field old = was.fields().get(name);
            if (field.required() && (old == null || !old.required())) {
                warn(
                        kind,
                        "%s is now required, so a request without it is refused.",
                        "%s jest teraz faktem wymaganym, więc żądanie bez niego zostanie odrzucone.",
                        named(after, field, at + name));
            }
        });
    }

    /** A count may become a number, and a choice a text, since those take all that was sent before. */
    private void retyped(String kind, Bilingual fact, Field was, Field now) {
        Format old = format(before, was);
        Format format = format(after, now);
        if (was.type() == Field.Type.TEXT && now.type() == Field.Type.TEXT) {
            choices(kind, fact, was, now);
        } else if (!(old.isWhole() && format == Format.NUMBER)) {
            warn(
                    kind,
                    "%s was of the type %s and is now of the type %s, so what is sent today is refused or means something else.",
                    "%s miało typ %s, a ma typ %s, więc to, co jest wysyłane dziś, zostanie odrzucone albo zmieni znaczenie.",
                    fact,
                    type(old),
                    type(format));
        }
    }

    private void choices(String kind, Bilingual fact, Field was, Field now) {
        List<String> gone = was.choices().stream()
                .filter(choice -> !now.choices().contains(choice))
                .toList();
        if (!now.choices().isEmpty() && was.choices().isEmpty()) {
            warn(
                    kind,
                    "%s now takes only: %s.",
                    "%s przyjmuje teraz tylko: %s.",
                    fact,
                    String.join(", ", now.choices()));
        } else if (!now.choices().isEmpty() && !gone.isEmpty()) {
            warn(kind, "%s no longer takes: %s.", "%s nie przyjmuje już: %s.", fact, String.join(", ", gone));
        }
    }

    private void value(String kind, String path, Slot was, @Nullable Slot now) {
        Bilingual value = Bilingual.of("\"%s\" (%s)", "„%s” (%s)", was.term().label(), path);
        if (now == null) {
            warn(kind, "the answer no longer shows %s.", "odpowiedź nie pokazuje już wartości %s.", value);
        } else if (was.term().format() != now.term().format()) {
            warn(
                    kind,
                    "the answer showed %s as the type %s, and now shows it as the type %s.",
                    "odpowiedź pokazywała %s jako typ %s, a teraz pokazuje jako typ %s.",
                    value,
                    type(was.term().format()),
                    type(now.term().format()));
        } else if (was.lists().size() != now.lists().size()) {
            warn(
                    kind,
                    "%s in the answer has changed between one value and a list.",
                    "%s w odpowiedzi zmienia się z jednej wartości w listę albo odwrotnie.",
                    value);
        }
    }

    private static Map<String, Slot> shown(StepChain chain) {
        Map<String, Slot> shown = new LinkedHashMap<>();
        chain.steps().stream()
                .filter(step -> step.gives().contains(Gives.SHOWN))
                .map(Step::slot)
                .forEach(slot -> shown.put(
                        (chain.isPersonal(slot) ? "awards.values." : "values.")
                                + slot.term().field(),
                        slot));
        return shown;
    }

    private void warn(String kind, String en, String pl, Object... arguments) {
        Bilingual message = Bilingual.of(
                "A system that calls \"%s\" may have to change: %s",
                "System, który wywołuje „%s”, może wymagać zmian: %s",
                before.vocabulary().choice(kind),
                Bilingual.of(en, pl, arguments));
        findings.add(new PlanFinding(CODE, kind, message, false));
    }

    private static Bilingual named(Plan plan, Field field, String path) {
        return Bilingual.of("\"%s\" (%s)", "„%s” (%s)", plan.vocabulary().label(field.term()), path);
    }

    private static Format format(Plan plan, Field field) {
        return plan.vocabulary().format(field.term());
    }

    private static Bilingual type(Format format) {
        return Keyword.find(Keyword.TYPES, format.key()).orElseThrow().words();
    }
}
