package allot.authoring.start;

import allot.authoring.DraftFaults;
import allot.authoring.edit.YamlEdits;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.formula.Formula;
import allot.plan.own.Glossary;
import allot.plan.own.StepsFile;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A further period for a plan, on the terms of its last one. */
public final class NextPeriod {
    private static final Pattern ENUMERATION = Pattern.compile("(\"enum\"\\s*:\\s*)(\\[[^]]*])");
    private static final int LONGEST_NAME = 200;

    private final Plan plan;
    private final List<String> periods;
    private final String last;

    public NextPeriod(Plan plan) {
        this.plan = plan;
        this.periods = plan.manifest().periods();
        this.last = periods.isEmpty() ? "" : periods.get(periods.size() - 1);
    }

    public String last() {
        return last;
    }

    /** The name that follows from the last one's years; empty where it has none. */
    public String suggested() {
        String next = YearShift.around(periods, step()).period(last);
        return periods.contains(next) ? "" : next;
    }

    /** The last period's series, each of which the next period needs one like. */
    public List<String> series() {
        return PlanSeries.ofPeriod(plan, last);
    }

    /** Why the plan's rules take no further period, if they do not. */
    public Optional<Bilingual> obstacle() {
        if (plan.own() != null) {
            return plan.own().file().cameFromDmn()
                    ? Optional.of(new Bilingual(
                            "A plan that came from a DMN file has no periods.", "Plan z pliku DMN nie ma okresów."))
                    : Optional.empty();
        }
        return PlanSeries.fixedInDrl(plan)
                .map(fixed -> Bilingual.of(
                        "This plan's deployed rules spell out \"%s\", so only a programmer can add a period.",
                        "Wdrożone reguły tego planu wprost wymieniają „%s”, więc okres może dodać tylko programista.",
                        fixed))
                .or(() -> PeriodRows.ownTables(plan)
                        .flatMap(table -> obstacleIn(table).stream())
                        .findFirst());
    }

    /** Refuses with {@code periods-fixed}, or with {@code invalid-edit} at {@code /period} and {@code /series}. */
    Revision added(String typed, Map<String, String> series) {
        obstacle().ifPresent(reason -> {
            throw DraftFaults.conflict("periods-fixed", reason);
        });
        TypedFaults faults = new TypedFaults();
        String period = Words.line(typed);
        requireName(period, faults);
        Set<String> taken = new HashSet<>(PlanSeries.of(plan).keySet());
        taken.addAll(plan.vocabulary().choices().keySet());
        Map<String, String> names = PlanSeries.named(series, series(), taken, faults);
        faults.refuseIfAny();
        Renewal renewal = new Renewal(
                YearShift.around(List.of(last), yearsFrom(last, period)),
                Map.of(last, period),
                names,
                plan.own() != null);
        Map<String, String> files = new HashMap<>(plan.revision().files());
        PeriodRows rows = new PeriodRows(plan, last);
        PeriodRows.ownTables(plan).forEach(table -> {
            Table longer = rows.longer(table, renewal);
            if (!longer.equals(table)) {
                files.put(plan.pathOf(table), DmnWriter.write(longer, plan.vocabulary()));
            }
        });
        plan.revision()
                .paths(plan.id() + "/facts", ".json")
                .forEach(path -> files.put(path, schema(plan.revision().file(path), renewal)));
        editYaml(files, "plan.yaml", manifest -> {
            manifest.path("texts").forEach(text -> extend(text.path("periods"), renewal));
            manifest.path("kinds").findValues("periodFrom").forEach(from -> {
                if (from.get("periods") instanceof ObjectNode implied) {
                    names.forEach((old, name) -> implied.put(name, period));
                }
            });
        });
        if (plan.own() != null) {
            editYaml(
                    files,
                    StepsFile.NAME,
                    steps -> steps.path("facts").forEach(fact -> extend(fact.path("choices"), renewal)));
        }
        return new Revision(plan.id(), files);
    }

    private void requireName(String period, TypedFaults faults) {
        String suggested = suggested();
        if (!Spelling.isPrintable(period) || period.length() > LONGEST_NAME || period.matches(".*[;\"\\\\].*")) {
            faults.add(
                    "/period",
                    "Name one period, with no semicolon or quotation mark.",
                    "Podaj nazwę jednego okresu, bez średnika i cudzysłowu.");
        } else if (periods.stream().map(Words::plain).anyMatch(Words.plain(period)::equals)) {
            faults.add("/period", "The plan has the period %s already.", "Plan ma już okres %s.", period);
        } else if (!suggested.isEmpty()
                && !period.equals(suggested)
                && (plan.own() == null || periods.stream().allMatch(each -> each.matches("\\d{4}")))) {
            faults.add("/period", "The period after %s is %s.", "Po okresie %s następuje %s.", last, suggested);
        }
    }

    /** DRL may count on there being so many periods, and its tables are where that shows. */
    private Optional<Bilingual> obstacleIn(Table table) {
        int column = table.inputAt(Glossary.PERIOD);
        List<Formula> results = table.rows().stream()
                .filter(row ->
                        column >= 0 && row.conditions().get(column).listed().equals(List.of(last)))
                .flatMap(row -> row.results().stream())
                .toList();
        Bilingual title = plan.vocabulary().title(table.id());
        if (results.contains(new Formula.Literal(true))) {
            return Optional.of(Bilingual.of(
                    "This plan's rules settle the whole programme with its last period, %s: see the table \"%s\". Copy the plan for the next programme instead.",
                    "Reguły tego planu rozliczają cały program wraz z ostatnim okresem, %s: zob. tabelę „%s”. Skopiuj plan na potrzeby kolejnego programu.",
                    last,
                    title));
        }
        return Optional.of(Bilingual.of(
                        "This plan's rules tie its periods to each other, and are written for %s of them: see the table \"%s\". Copy the plan for the next programme instead.",
                        "Reguły tego planu wiążą okresy ze sobą i napisano je dla takiej ich liczby: %s; zob. tabelę „%s”. Skopiuj plan na potrzeby kolejnego programu.",
                        periods.size(),
                        title))
                .filter(reason -> periods.stream()
                        .anyMatch(period -> !period.equals(last) && results.contains(new Formula.Literal(period))));
    }

    /** In the text, so that the review shows one changed line. */
    private static String schema(String schema, Renewal renewal) {
        return ENUMERATION.matcher(schema).replaceAll(found -> {
            JsonNode values = Json.read(found.group(2));
            String longer = extend(values, renewal)
                    ? values.valueStream().map(JsonNode::toString).collect(Collectors.joining(", ", "[", "]"))
                    : found.group(2);
            return Matcher.quoteReplacement(found.group(1) + longer);
        });
    }

    private static boolean extend(JsonNode list, Renewal renewal) {
        List<String> had = list.valueStream().map(JsonNode::asText).toList();
        List<String> more = had.stream()
                .filter(renewal::names)
                .map(renewal::choice)
                .filter(name -> !had.contains(name))
                .toList();
        more.forEach(name -> ((ArrayNode) list).add(name));
        return !more.isEmpty();
    }

    private void editYaml(Map<String, String> files, String name, Consumer<JsonNode> edit) {
        String path = plan.id() + "/" + name;
        JsonNode tree = PlanFiles.tree(plan.revision(), path);
        edit.accept(tree);
        files.put(path, YamlEdits.of(plan.revision(), path, tree));
    }

    /** The years between the last two periods, or else the length of the only one. */
    private int step() {
        IntSummaryStatistics years = YearShift.yearsIn(last).summaryStatistics();
        return periods.size() > 1
                ? yearsFrom(periods.get(periods.size() - 2), last)
                : years.getCount() == 0 ? 0 : years.getMax() - years.getMin() + 1;
    }

    private static int yearsFrom(String earlier, String later) {
        OptionalInt from = YearShift.yearsIn(earlier).min();
        OptionalInt to = YearShift.yearsIn(later).min();
        return from.isPresent() && to.isPresent() ? to.getAsInt() - from.getAsInt() : 0;
    }
}
