package allot.authoring.merge;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Language;
import allot.files.tables.DmnFile;
import allot.files.tables.WorkbookWriter;
import allot.plan.Clause;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two people edit one draft at random by every route, each from a state that the other may have left behind, while
 * others publish. A model of single cells says what each save must keep, and what it must report as a conflict.
 */
class TwoEditorsTest extends WithMerges {
    private static final int TURNS = 150;
    private static final RegulationText ANNEX = new RegulationText("Annex 1", "2030-01-01", "1", List.of());

    private final Map<Route, Integer> saves = new EnumMap<>(Route.class);
    private Random random;
    private Draft draft;
    private int lastValue = 100;
    private int conflictsMet;
    private int mergesMet;

    private enum Route {
        EDITOR,
        SHEET,
        WORKBOOK,
        DMN,
        CLAUSE,
        TEXT,
        READINGS,
        SCENARIO,
        UPDATE
    }

    /** What somebody started from, what they made of it, and how they save it. A file can be edited further. */
    private record Work(
            Route route,
            Map<String, String> was,
            Map<String, String> mine,
            Consumer<ConflictChoices> save,
            Supplier<Work> further) {}

    /** The last result of one row. */
    private record Spot(Plan plan, Table table, int row) {
        int column() {
            return table.inputs().size() + table.outputs().size() - 1;
        }

        String id() {
            return table.rows().get(row).id();
        }

        String key() {
            return table.id() + "/" + id() + "/" + column();
        }

        String sheet() {
            return plan.vocabulary().title(table.id()).en();
        }
    }

    @ParameterizedTest
    @CsvSource({"wisla-2025, 1", "wisla-2025, 2", "small, 3", "small, 4"})
    void everyEditIsKeptOrReported(String plan, long seed) {
        random = new Random(seed);
        publishOwnPlan();
        draft = start(plan);
        office.edits()
                .text(
                        draft.id(),
                        new RegulationText(
                                ANNEX.id(),
                                ANNEX.from(),
                                "1",
                                office.plan(draft).manifest().periods()),
                        AUTHOR);
        Map<Caller, Work> open = new HashMap<>();
        for (int turn = 0; turn < TURNS; turn++) {
            Caller person = random.nextBoolean() ? AUTHOR : COLLEAGUE;
            Work work = open.remove(person);
            if (work == null) {
                open.put(person, begin(Route.values()[random.nextInt(Route.values().length)], person));
            } else {
                save(work.route() == Route.UPDATE ? work.further().get() : work);
                if (work.route() != Route.UPDATE && work.further() != null && random.nextBoolean()) {
                    open.put(person, work.further().get());
                }
            }
        }

        assertThat(saves).containsOnlyKeys(Route.values());
        assertThat(List.of(conflictsMet, mergesMet)).allMatch(count -> count > 0);
    }

    private void save(Work work) {
        Map<String, String> before = cells(office.plan(draft));
        boolean update = work.route() == Route.UPDATE;
        Map<String, String> theirs = update ? cells(Plan.of(office.current(draft.plan()))) : before;
        Map<String, String> expected = new TreeMap<>(theirs);
        Set<String> colliding = new HashSet<>();
        work.mine().forEach((cell, mine) -> {
            Sides<String> sides = new Sides<>(work.was().get(cell), mine, theirs.get(cell));
            if (sides.collide()) {
                colliding.add(cell);
            } else {
                expected.put(cell, sides.changed());
            }
        });
        Map<String, ConflictSide> chosen = new HashMap<>();
        if (!colliding.isEmpty()) {
            List<Conflict> reported = conflicts(() -> work.save().accept(ConflictChoices.NONE));
            assertThat(cells(office.plan(draft))).isEqualTo(before);
            assertThat(reported).as(work.route().name()).hasSameSizeAs(colliding);
            for (Conflict conflict : reported) {
                String cell = colliding.stream()
                        .filter(each ->
                                work.mine().get(each).equals(conflict.mine().en())
                                        && theirs.get(each)
                                                .equals(conflict.theirs().en()))
                        .findFirst()
                        .orElseThrow();
                boolean keepsMine = random.nextBoolean();
                chosen.put(conflict.id(), keepsMine ? ConflictSide.DRAFT : ConflictSide.CURRENT);
                expected.put(cell, (keepsMine ? work.mine() : theirs).get(cell));
            }
        }
        work.save().accept(new ConflictChoices(chosen, null));

        assertThat(cells(office.plan(draft))).as(work.route().name()).isEqualTo(expected);
        saves.merge(work.route(), 1, Integer::sum);
        conflictsMet += colliding.size();
        mergesMet += theirs.equals(work.was()) ? 0 : 1;
    }

    private Work begin(Route route, Caller person) {
        Plan plan = office.plan(draft);
        Map<String, String> was = cells(plan);
        Map<String, String> mine = new TreeMap<>(was);
        Spot spot = spot(plan);
        String table = spot.table().id();
        String value = fresh();
        BiConsumer<Edits, String> save =
                switch (route) {
                    case EDITOR -> {
                        mine.put(spot.key(), value);
                        yield (edits, id) -> edits.rows(
                                id,
                                table,
                                typed(plan, table, spot.row(), spot.column(), value),
                                Versions.of(plan, spot.table()),
                                person);
                    }
                    case CLAUSE -> clause(plan, mine, value, person);
                    case TEXT -> text(plan, mine, person);
                    case READINGS -> readings(plan, mine, person);
                    case SCENARIO -> {
                        mine.put("scenario/" + value, value);
                        yield (edits, id) -> edits.scenario(
                                id,
                                "allocation",
                                new Bilingual(value, value),
                                plan.kind("allocation").example(),
                                person);
                    }
                    default -> null;
                };
        return switch (route) {
            case SHEET ->
                file(route, WorkbookWriter.write(plan, List.of(spot.table()), Language.EN), was, spot, person);
            case WORKBOOK -> file(route, WorkbookWriter.write(plan, Language.EN), was, spot, person);
            case DMN -> file(route, DmnFile.write(plan, spot.table()), was, spot, person);
            case UPDATE -> publication(person);
            default ->
                new Work(route, was, mine, choices -> save.accept(office.edits().settling(choices), draft.id()), null);
        };
    }

    private Work file(Route route, byte[] before, Map<String, String> was, Spot first, Caller person) {
        Spot spot = route == Route.WORKBOOK
                ? spot(first.plan())
                : new Spot(
                        first.plan(),
                        first.table(),
                        random.nextInt(first.table().rows().size()));
        Map<String, String> mine = new TreeMap<>(was);
        String value = fresh();
        mine.put(spot.key(), value);
        byte[] edited = route == Route.DMN
                ? new String(before, UTF_8)
                        .replaceFirst(
                                "(?s)(<rule id=\"" + spot.id()
                                        + "\">.*?<outputEntry><text>)[^<]*(</text></outputEntry>\\s*<annotationEntry)",
                                "$1" + value + "$2")
                        .getBytes(UTF_8)
                : with(before, spot.sheet(), spot.id(), spot.column(), value);
        boolean editsAStep = route == Route.WORKBOOK && first.plan().own() != null;
        if (editsAStep) {
            mine.put("step/Bonus", fresh());
        }
        byte[] file = editsAStep ? with(edited, "Steps", "Bonus", 4, mine.get("step/Bonus")) : edited;
        return new Work(
                route,
                was,
                mine,
                choices -> {
                    if (route == Route.WORKBOOK) {
                        office.edits().settling(choices).workbook(draft.id(), file, person);
                    } else {
                        office.edits()
                                .settling(choices)
                                .file(draft.id(), spot.table().id(), file, null, person);
                    }
                },
                () -> file(route, file, mine, first, person));
    }

    private BiConsumer<Edits, String> clause(Plan plan, Map<String, String> mine, String value, Caller person) {
        Clause clause = plan.clauses().get("2");
        boolean english = random.nextBoolean();
        mine.put(english ? "clause/en" : "clause/pl", value);
        Bilingual summary = new Bilingual(english ? value : clause.en(), english ? clause.pl() : value);
        return (edits, id) -> edits.clause(id, "2", summary, null, Versions.of(clause), person);
    }

    private BiConsumer<Edits, String> text(Plan plan, Map<String, String> mine, Caller person) {
        RegulationText text = plan.manifest().findText(ANNEX.id()).orElseThrow();
        LocalDate day = ANNEX.takesEffect().plusDays(Integer.parseInt(fresh()));
        mine.put("text", Language.EN.day(day));
        return (edits, id) -> edits.text(
                id,
                new RegulationText(text.id(), day.toString(), text.clause(), text.periods()),
                Versions.of(text),
                person);
    }

    private BiConsumer<Edits, String> readings(Plan plan, Map<String, String> mine, Caller person) {
        List<Edits.Switch> switches = new ArrayList<>();
        plan.openPoints().forEach((name, point) -> {
            String choice = point.choices().get(random.nextInt(point.choices().size()));
            switches.add(new Edits.Switch(name, choice, mine.put("reading/" + name, choice)));
        });
        return (edits, id) -> edits.readings(id, switches, person);
    }

    /** Another draft is published now. The update starts from whatever the draft is when its turn comes. */
    private Work publication(Caller person) {
        Draft other = start(draft.plan());
        Spot spot = spot(office.plan(other));
        office.publish(type(other, spot.table().id(), spot.row(), spot.column(), fresh(), AUTHOR));
        return new Work(
                Route.UPDATE,
                null,
                null,
                null,
                () -> new Work(
                        Route.UPDATE,
                        cells(office.logs()
                                .revisions()
                                .rulebook(office.drafts().get(draft.id()).base())
                                .plan()),
                        cells(office.plan(draft)),
                        choices -> office.drafts().update(draft.id(), choices, person),
                        null));
    }

    private Spot spot(Plan plan) {
        Table table = plan.table(plan.own() == null ? "pool-size" : "scale");
        return new Spot(plan, table, random.nextInt(table.rows().size()));
    }

    private String fresh() {
        return String.valueOf(++lastValue);
    }

    private static Map<String, String> cells(Plan plan) {
        Map<String, String> cells = new TreeMap<>();
        for (Table table : plan.tables().values()) {
            TypedCells typed = new TypedCells(plan, table);
            for (Table.Row row : table.rows()) {
                if (table.id().equals(Plan.READINGS)) {
                    cells.put("reading/" + row.id(), typed.words(row, 1).en());
                } else {
                    IntStream.range(0, typed.columns().size())
                            .forEach(column -> cells.put(
                                    table.ruleId(row) + "/" + column,
                                    typed.words(row, column).en()));
                }
            }
        }
        cells.put("clause/en", plan.clauses().get("2").en());
        cells.put("clause/pl", plan.clauses().get("2").pl());
        plan.manifest().findText(ANNEX.id()).ifPresent(text -> cells.put("text", Language.EN.day(text.takesEffect())));
        plan.scenarios()
                .values()
                .forEach(suite -> suite.scenarios()
                        .forEach(each -> cells.put(
                                "scenario/" + each.name().en(), each.name().en())));
        Stream.ofNullable(plan.own())
                .flatMap(own -> own.file().steps().stream())
                .forEach(step -> cells.put("step/" + step.name(), step.formula()));
        return cells;
    }
}
