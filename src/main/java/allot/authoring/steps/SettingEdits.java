package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.authoring.merge.FormConflicts;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.files.plans.TypedSettings;
import allot.plan.Manifest;
import allot.plan.Manifest.RegulationText;
import allot.plan.own.Headings;
import allot.plan.own.StepsFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Changes an own plan's settings. Its id stays, and so does its language, by which all its numbers are read. */
public record SettingEdits(Outline outline) {
    private static final String HOLIDAYS = "holidays";

    /** What their form shows, named as in {@link TypedSettings}. */
    public Map<String, String> fields() {
        Manifest manifest = outline.plan().manifest();
        StepsFile file = outline.own().file();
        String title = manifest.title().in(outline.language());
        String other = manifest.title().in(outline.language() == Language.EN ? Language.PL : Language.EN);
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("title", title);
        fields.put("title" + FormConflicts.TRANSLATED, other.equals(title) ? "" : other);
        fields.put("company", manifest.company());
        fields.put("inForce", manifest.texts().get(0).from());
        fields.put("periods", String.join("; ", manifest.periods()));
        fields.put("unit", file.unit());
        fields.put("currency", Objects.toString(file.currency(), ""));
        fields.put("calendar", file.calendar());
        fields.put("limit", file.limit() == null ? "" : outline.language().number(file.limit()));
        fields.put(HOLIDAYS, String.join("; ", file.allHolidays()));
        return fields;
    }

    public void change(FormMerge form) {
        Map<String, String> fields = fields();
        fields.putAll(form.changesTo(fields(), form.conflicts(Headings.PLAN.words(), ""), FormConflicts::label));
        UnaryOperator<String> typed = name -> fields.getOrDefault(name, "");
        TypedSettings.Checked settings = new TypedSettings(
                        outline.plan().id(),
                        typed.apply("title"),
                        typed.apply("company"),
                        typed.apply("inForce"),
                        typed.apply("periods"),
                        typed.apply("unit"),
                        typed.apply("currency"),
                        outline.language().tag(),
                        typed.apply("calendar"),
                        typed.apply("limit"))
                .checked();
        String other = typed.apply("title" + FormConflicts.TRANSLATED);
        outline.manifest.set(
                "title",
                Json.tree(Bilingual.in(
                        language -> language == outline.language() || other.isEmpty() ? settings.title() : other)));
        outline.manifest.put("company", settings.company()).set("texts", Json.tree(texts(settings)));
        outline.settings
                .put("unit", settings.unit())
                .put("currency", settings.currency())
                .put("calendar", settings.calendar())
                .put("limit", settings.limit())
                .set(HOLIDAYS, Json.tree(holidays(typed.apply(HOLIDAYS))));
    }

    /** A new period falls under the texts that govern the last one. */
    private List<RegulationText> texts(TypedSettings.Checked settings) {
        Manifest manifest = outline.plan().manifest();
        List<String> known = manifest.periods();
        List<RegulationText> texts = new ArrayList<>();
        for (RegulationText text : manifest.texts()) {
            boolean governsLast = text.periods().contains(known.get(known.size() - 1));
            List<String> periods = settings.periods().stream()
                    .filter(period -> known.contains(period) ? text.periods().contains(period) : governsLast)
                    .toList();
            if (periods.isEmpty()) {
                throw DraftFaults.at(
                        "/periods",
                        "The text %s would govern no period.",
                        "Tekst %s nie regulowałby żadnego okresu.",
                        text.id());
            }
            if (!texts.isEmpty()
                    && !text.takesEffect().isAfter(settings.inForce())
                    && !settings.inForce().equals(manifest.texts().get(0).takesEffect())) {
                throw DraftFaults.at(
                        "/inForce",
                        "The plan must be in force before its amendment %s.",
                        "Plan musi obowiązywać wcześniej niż jego zmiana %s.",
                        text.id());
            }
            texts.add(new RegulationText(
                    text.id(), texts.isEmpty() ? settings.inForce().toString() : text.from(), text.clause(), periods));
        }
        return texts;
    }

    private static List<String> holidays(String typed) {
        try {
            return StepsFile.items(typed).stream()
                    .map(Dates::read)
                    .sorted()
                    .distinct()
                    .map(LocalDate::toString)
                    .toList();
        } catch (Refusal notADay) {
            throw DraftFaults.at("/" + HOLIDAYS, "%s", "%s", notADay.detail());
        }
    }
}
