package allot.files.report;

import static allot.files.report.PdfLayout.phrase;

import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Pool;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.decision.UsedReading;
import allot.engine.decision.Warning;
import allot.files.report.PdfLayout.Column;
import allot.files.report.ReportData.Line;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lowagie.text.Phrase;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report of a decision: what was decided and why, then annexes with the facts, the trace and the clauses. */
final class PdfReport {
    private static final List<String> POOL_COLUMNS =
            Stream.concat(Stream.of(Award.POOL), Pool.COUNTS.stream()).toList();
    private static final List<String> AWARD_COLUMNS =
            List.of(Award.PARTICIPANT, Award.POOL, Award.UNITS, Award.OUTCOME, Award.CLAUSES);

    private static final int ROOM_FOR_THE_ENTRY = 170;

    /** A report on more has contents, and tells no step twice. */
    private static final int MOST_PEOPLE_IN_FULL = 20;

    /** {@code room} is how many points of the page it needs to start there. */
    private record Section(String title, int room, Runnable body) {
        Section(String title, Runnable body) {
            this(title, 0, body);
        }
    }

    private final ReportData dossier;

    private final @Nullable String participant;
    private final PdfLayout pages;
    private final PdfTables tables;

    private PdfReport(ReportData dossier, @Nullable String participant) {
        this.dossier = dossier;
        this.participant = participant;
        String standing = dossier.standing(participant);
        this.pages = new PdfLayout(
                dossier.title() + " – " + dossier.planTitle(),
                dossier.wording().language(),
                phrase(
                        PdfTextStyle.FINE.of(dossier.say(
                                "Decision %s",
                                "Decyzja %s", dossier.provenance().id())),
                        PdfTextStyle.ALERT.of(standing.isEmpty() ? "" : "   " + standing)),
                dossier.say("Page %%s of", "Strona %%s z"));
        this.tables = new PdfTables(dossier, pages);
    }

    /** With a participant, the data are their {@link ParticipantExtract}. */
    static byte[] of(ReportData dossier, @Nullable String participant) {
        return new PdfReport(dossier, participant).write();
    }

    private byte[] write() {
        head();
        List<Section> sections = sections();
        if (isLarge()) {
            pages.subheading(dossier.say("Contents", "Spis treści"));
            pages.contents(sections.stream().map(Section::title).toList());
        }
        for (Section section : sections) {
            pages.makeRoom(section.room());
            pages.heading(section.title());
            section.body().run();
        }
        return pages.finish();
    }

    /** The warnings come first, since they say how far the numbers can be relied on. */
    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(dossier.say("Warnings", "Ostrzeżenia"), this::warnings));
        sections.addAll(result());
        Optional<Section> reasons = Optional.of(new Section(
                        dossier.say("Reasons for the awards", "Uzasadnienie przydziałów"),
                        new PdfReasons(dossier, pages, tables, isLarge())::write))
                .filter(section -> dossier.result().awards().stream()
                        .anyMatch(award -> !award.reason().isEmpty()));
        reasons.filter(section -> participant != null).ifPresent(sections::add);
        if (!dossier.decision().readings().isEmpty()) {
            sections.add(new Section(dossier.say("Readings relied on", "Przyjęta wykładnia"), this::readings));
        }
        sections.add(new Section(
                dossier.say("Entry in the log", "Wpis w dzienniku"),
                ROOM_FOR_THE_ENTRY,
                () -> tables.lines(dossier.entry(), PdfTextStyle.SMALL)));
        reasons.filter(section -> participant == null).ifPresent(sections::add);
        sections.add(new Section(
                dossier.say("Annex 1. The facts as given", "Załącznik 1. Podane dane"),
                participant == null && dossier.result().hasAwards() ? PdfLayout.WHOLE_PAGE : 0,
                this::facts));
        sections.add(new Section(
                dossier.say("Annex 2. The rules that applied", "Załącznik 2. Zastosowane reguły"), this::trace));
        sections.add(new Section(
                dossier.say("Annex 3. The clauses cited", "Załącznik 3. Powołane postanowienia"), this::clauses));
        return sections;
    }

    private boolean isLarge() {
        return dossier.result().awards().stream()
                        .map(Award::participant)
                        .distinct()
                        .count()
                > MOST_PEOPLE_IN_FULL;
    }

    private void head() {
        pages.paragraph(10, PdfTextStyle.BODY.of(dossier.plan().manifest().company()));
        pages.paragraph(4, PdfTextStyle.TITLE.of(dossier.title()));
        pages.paragraph(2, PdfTextStyle.LEAD.of(dossier.planTitle()));
        String asOf = dossier.label(Decision.AS_OF) + " " + dossier.asOf();
        pages.paragraph(8, PdfTextStyle.QUIET.of(asOf));
        if (participant != null) {
            String name = dossier.names().get(participant);
            pages.paragraph(
                    8,
                    PdfTextStyle.BODY.of(
                            dossier.say("Extract for one participant: ", "Wyciąg dla jednego uczestnika: ")),
                    PdfTextStyle.STRONG.of(name == null ? participant : name + " (" + participant + ")"));
        }
        dossier.notices(participant).forEach(notice -> pages.notice(notice.title(), notice.text()));
    }

    private List<Section> result() {
        List<Section> sections = new ArrayList<>();
        ObjectNode result = Json.object().setAll((ObjectNode) dossier.result().json());
        List<Line> lines = tables.singleValues(result.without(Result.PROVISIONAL));
        if (!lines.isEmpty()) {
            sections.add(new Section(dossier.say("Result", "Wynik"), () -> tables.lines(lines, PdfTextStyle.STRONG)));
        }
        for (ReportTable list : ReportTable.in(result)) {
            sections.add(new Section(dossier.label(list.name()), () -> {
                switch (list.name()) {
                    case Result.POOLS -> pools(list);
                    case Result.AWARDS -> tables.list(list, present(list, AWARD_COLUMNS));
                    default -> tables.list(list);
                }
            }));
        }
        return sections;
    }

    private void pools(ReportTable pools) {
        boolean mayGrow = dossier.result().pools().stream().anyMatch(pool -> pool.ceiling() > 0);
        tables.list(
                pools,
                present(pools, POOL_COLUMNS).stream()
                        .filter(name -> mayGrow || !name.equals(Pool.CEILING))
                        .toList());
        List<String> causes = pools.columns().stream()
                .filter(name -> !POOL_COLUMNS.contains(name)
                        && pools.rows().stream()
                                .anyMatch(row -> !row.path(name).asText().equals("0")))
                .toList();
        if (!causes.isEmpty()) {
            pages.heading(dossier.label(Pool.UNALLOCATED_BY));
            tables.list(
                    pools, Stream.concat(Stream.of(Award.POOL), causes.stream()).toList());
        }
    }

    private static List<String> present(ReportTable list, List<String> columns) {
        return columns.stream().filter(list.columns()::contains).toList();
    }

    private void warnings() {
        List<Warning> warnings = dossier.decision().warnings();
        if (warnings.isEmpty()) {
            pages.paragraph(0, PdfTextStyle.BODY.of(dossier.say("None.", "Brak.")));
            return;
        }
        byClause(warnings.stream().map(warning -> {
            Phrase message = new Phrase();
            warning.participant().ifPresent(person -> {
                message.addAll(tables.person(person, PdfTextStyle.STRONG));
                message.add(PdfTextStyle.BODY.of("\n"));
            });
            message.add(PdfTextStyle.BODY.of(warning.message()));
            return List.of(cited(warning.clause()), message);
        }));
    }

    private void readings() {
        List<UsedReading> readings = dossier.decision().readings();
        pages.paragraph(
                7,
                PdfTextStyle.QUIET.of(
                        dossier.say(
                                "On these points the regulation can be read in more than one way, and another reading may give another result.",
                                "W tych kwestiach regulamin można rozumieć na więcej niż jeden sposób, a inna wykładnia może dać inny wynik.")));
        byClause(readings.stream()
                .map(reading -> List.of(
                        cited(reading.clause()),
                        phrase(
                                PdfTextStyle.BODY.of(dossier.label(reading.id()) + "\n"),
                                PdfTextStyle.STRONG.of(
                                        dossier.wording().value("reading", Json.value(reading.reading())))))));
    }

    private void facts() {
        tables.lines(tables.singleValues(dossier.facts()), PdfTextStyle.BODY);
        for (ReportTable list : ReportTable.in(dossier.facts())) {
            pages.subheading(dossier.label(list.name()));
            tables.list(list);
        }
    }

    /** The steps about the case as a whole come first, then each person's. A step keeps its place in the firing order. */
    private void trace() {
        IdentityHashMap<JsonNode, Integer> numbers = new IdentityHashMap<>();
        dossier.decision().trace().forEach(step -> numbers.put(step.json(), numbers.size() + 1));
        Map<String, List<TraceStep>> byPerson = new LinkedHashMap<>();
        byPerson.put("", new ArrayList<>());
        Set<Integer> told = isLarge()
                ? dossier.result().awards().stream()
                        .flatMap(award -> award.reasonSteps().stream())
                        .collect(Collectors.toSet())
                : Set.of();
        List<TraceStep> trace = dossier.decision().trace();
        IntStream.range(0, trace.size())
                .filter(place -> !told.contains(place))
                .mapToObj(trace::get)
                .forEach(step -> byPerson.computeIfAbsent(step.participant().orElse(""), id -> new ArrayList<>())
                        .add(step));
        if (!told.isEmpty()) {
            pages.paragraph(
                    7,
                    PdfTextStyle.QUIET.of(
                            dossier.say(
                                    "The steps that make up the reasons above are not repeated. One person's own report lists each of theirs, with its rule.",
                                    "Kroków, z których składa się uzasadnienie, nie powtórzono. Wyciąg dla jednej osoby podaje każdy z jej kroków wraz z regułą.")));
        }
        pages.table(
                List.of(
                        new Column(dossier.say("Step", "Krok"), 7, false),
                        new Column(dossier.say("Clause", "Podstawa"), 11, false),
                        new Column(dossier.say("Finding", "Ustalenie"), 61, false),
                        new Column(dossier.say("Rule", "Reguła"), 21, false)),
                byPerson.entrySet().stream()
                        .flatMap(group -> Stream.concat(
                                group.getKey().isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(List.of(tables.person(group.getKey(), PdfTextStyle.STRONG))),
                                group.getValue().stream()
                                        .map(step -> List.of(
                                                phrase(PdfTextStyle.QUIET.of(String.valueOf(numbers.get(step.json())))),
                                                phrase(PdfTextStyle.SMALL.of(step.clause())),
                                                phrase(PdfTextStyle.SMALL.of(step.message())),
                                                phrase(PdfTextStyle.FINE.of(step.rule())))))));
    }

    private void clauses() {
        Set<String> cited = dossier.decision().clauses();
        pages.paragraph(
                7,
                PdfTextStyle.QUIET.of(dossier.say(
                        "These are summaries. Only the text of the regulation or the statute binds.",
                        "To są streszczenia. Wiąże wyłącznie tekst regulaminu lub ustawy.")));
        byClause(dossier.plan().clauses().values().stream()
                .filter(clause -> cited.contains(clause.id()))
                .map(clause -> List.of(
                        phrase(PdfTextStyle.BODY.of(clause.id())),
                        phrase(PdfTextStyle.SMALL.of(
                                clause.summary().in(dossier.wording().language()))))));
    }

    private void byClause(Stream<List<Phrase>> rows) {
        pages.table(List.of(new Column("", 12, false), new Column("", 88, false)), rows);
    }

    private static Phrase cited(String clause) {
        return phrase(PdfTextStyle.BODY.of(clause));
    }
}
