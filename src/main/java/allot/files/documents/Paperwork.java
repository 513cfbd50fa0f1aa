package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Decision;
import allot.engine.movements.LaterSplits;
import allot.engine.movements.Split;
import allot.files.documents.Placeholder.Level;
import allot.files.report.Download;
import allot.files.report.Provenance;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One template, filled from one decision in one language. */
public final class Paperwork {
    private static final int MOST_ARCHIVE_BYTES = 48 * 1024 * 1024;
    private static final int MOST_ROWS = 50_000;

    private final String name;
    private final WordTemplate template;
    private final Recipients recipients;
    private final Source source;
    private final TraceIndex trace;
    private final LaterSplits splits;
    private final Language language;
    private final NumberWords speller;
    private final Map<String, Placeholders.Use> uses = new HashMap<>();
    private final Map<String, JsonNode> factsByPerson = new HashMap<>();
    private final Map<String, List<Award>> awardsByPerson;

    /**
     * A decision with the rules that made it.
     *
     * @param provenance null for a preview, which is not recorded
     * @param names a person's name by id, where only the register knows it; or empty
     */
    public record Source(
            Rulebook book,
            JsonNode facts,
            Decision decision,
            @Nullable Provenance provenance,
            UnaryOperator<String> names) {
        public Source(Rulebook book, JsonNode facts, Decision decision, @Nullable Provenance provenance) {
            this(book, facts, decision, provenance, id -> "");
        }

        String id() {
            return provenance == null ? "" : provenance.id();
        }
    }

    /** A name means what it meant to the decision's own rules, and otherwise what it means to those of the template. */
    public Paperwork(DocumentTemplate document, Rulebook ofTemplate, Source source, Language language) {
        if (!document.kind().equals(source.decision().kind())) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "unknown-document",
                    Bilingual.of(
                            "The document \"%s\" is filled from a decision of the kind %s, and this one is of the kind %s.",
                            "Dokument „%s” wypełnia się z decyzji rodzaju %s, a ta jest rodzaju %s.",
                            document.name(),
                            document.kind(),
                            source.decision().kind()));
        }
        this.name = document.name();
        this.template = WordTemplate.read(document.docx(language));
        this.recipients = document.recipients();
        this.trace = new TraceIndex(source.decision());
        this.source = source;
        Provenance provenance = source.provenance();
        this.splits = LaterSplits.of(source.decision(), provenance == null ? List.of() : provenance.splits());
        this.language = language;
        this.speller = new NumberWords(language);
        Placeholders then = Placeholders.of(source.book(), document.kind());
        Placeholders now = Placeholders.of(ofTemplate, document.kind());
        for (String typed : template.placeholders()) {
            then.find(typed).or(() -> now.find(typed)).ifPresent(use -> uses.put(typed, use));
        }
        source.facts()
                .path(People.LIST)
                .forEach(person -> factsByPerson.put(person.path("id").asText(), person));
        this.awardsByPerson = recipients.among(source.facts(), source.decision());
    }

    /** Whether it speaks of a person outside its tables, as a letter does, and so cannot serve a whole decision. */
    public boolean isPersonal() {
        return level(template.placeholdersOutsideTables()) != Level.CASE;
    }

    /** One paper for the whole decision, or a ZIP where the template is a person's. */
    public Download whole() {
        return isPersonal() ? each() : download(null);
    }

    /** Shows nobody else's data. */
    public Download of(String participant) {
        People.require(source.facts(), source.decision().json(), participant);
        if (recipients != Recipients.EVERYONE && !awardsByPerson.containsKey(participant)) {
            throw WordParts.refusal(
                    "not-a-recipient",
                    Bilingual.of(
                            "This paper is for %s, and %s is not one of them in this decision.",
                            "Ten dokument otrzymują %s, a według tej decyzji %s do nich nie należy.",
                            recipients.words(),
                            participant));
        }
        return download(participant);
    }

    /** One paper, for a preview: that of whoever gets most, where the template is a person's. */
    public Download sample() {
        if (!isPersonal()) {
            return download(null);
        }
        return download(allAwards().stream()
                .max(Comparator.comparingLong(Award::units))
                .map(Award::participant)
                .orElseGet(() -> people().get(0)));
    }

    /** A ZIP with a paper for each person. Files are numbered, since two ids may differ only in what a file's name drops. */
    public Download each() {
        List<String> people = people();
        Map<String, byte[]> papers = new LinkedHashMap<>();
        long size = 0;
        for (String person : people) {
            byte[] paper = paper(person);
            size += paper.length;
            if (size > MOST_ARCHIVE_BYTES) {
                throw WordParts.tooLarge();
            }
            String number = StringUtils.leftPad(
                    String.valueOf(papers.size() + 1),
                    String.valueOf(people.size()).length(),
                    '0');
            papers.put(Download.stem(number + " " + name + " " + person) + ".docx", paper);
        }
        return Download.named(name + " " + source.id(), "zip", "application/zip", WordParts.pack(papers));
    }

    private Download download(@Nullable String person) {
        return Download.named(
                name + " " + source.id() + " " + Objects.toString(person, ""),
                "docx",
                DocumentTemplate.MEDIA_TYPE,
                paper(person));
    }

    private byte[] paper(@Nullable String person) {
        List<Award> awards = person == null ? allAwards() : awardsOf(person);
        return template.filled(new ScopeFiller(scope(person, awards), Map.of()), notices(person, awards));
    }

    private List<String> people() {
        List<String> people = awardsByPerson.isEmpty() && recipients == Recipients.EVERYONE
                ? Stream.ofNullable(source.facts().path(Award.PARTICIPANT).textValue())
                        .toList()
                : List.copyOf(awardsByPerson.keySet());
        if (people.isEmpty()) {
            throw WordParts.refusal(
                    "no-participants",
                    Bilingual.of(
                            "This paper is for %s, and the decision names nobody to write to.",
                            "Ten dokument otrzymują %s, a decyzja nie wymienia żadnej takiej osoby.",
                            recipients.words()));
        }
        return people;
    }

    private List<Award> allAwards() {
        return source.decision().result().awards().stream()
                .filter(award -> awardsByPerson.containsKey(award.participant()) && recipients.show(award))
                .toList();
    }

    private List<Award> awardsOf(String person) {
        return awardsByPerson.getOrDefault(person, List.of());
    }

    private PaperScope scope(@Nullable String person, List<Award> awards) {
        return new PaperScope(
                source, language, person, factsByPerson.getOrDefault(person, Json.object()), awards, trace, 0, false);
    }

    private Level level(List<String> placeholders) {
        return placeholders.stream()
                .flatMap(typed -> Stream.ofNullable(uses.get(typed)))
                .map(use -> use.placeholder().level())
                .max(Comparator.naturalOrder())
                .orElse(Level.CASE);
    }

    private List<String> notices(@Nullable String person, List<Award> awards) {
        List<Bilingual> notices = new ArrayList<>();
        Provenance provenance = source.provenance();
        if (provenance == null) {
            notices.add(new Bilingual(
                    "Preview: filled from an example, not from a recorded decision.",
                    "Podgląd: dane pochodzą z przykładu, a nie z zapisanej decyzji."));
        } else if (provenance.supersededBy() != null) {
            notices.add(Bilingual.of(
                    "Superseded: decision %s has replaced the one behind this paper. Do not act on it.",
                    "Decyzja zastąpiona: podstawę tego dokumentu zastąpiła decyzja %s. Nie należy się na nim opierać.",
                    provenance.latest()));
        }
        if (provenance != null && provenance.withdrawn()) {
            notices.add(new Bilingual(
                    "Withdrawn: the decision behind this paper has been withdrawn. Do not act on it.",
                    "Decyzja wycofana: podstawę tego dokumentu wycofano. Nie należy się na nim opierać."));
        }
        if (source.decision().result().isProvisional()) {
            notices.add(Bilingual.of(
                    "Provisional: the decision behind this paper is a proposal as things stood on %s, and may change.",
                    "Decyzja wstępna: podstawą tego dokumentu jest propozycja według stanu na %s, która może się zmienić.",
                    language.day(source.decision().asOf())));
        }
        if (source.decision().result().allowed().equals(Optional.of(false))) {
            notices.add(new Bilingual(
                    "Not allowed: the decision behind this paper found an obstacle.",
                    "Niedozwolone: decyzja będąca podstawą tego dokumentu stwierdza przeszkodę."));
        }
        List<Split> since = splits.after(person);
        if (!since.isEmpty()) {
            notices.add(
                    Bilingual.of("Before a share split. %s", "Przed podziałem akcji. %s", LaterSplits.notice(since)));
        }
        long held = awards.stream()
                .filter(award -> award.outcome() == AwardOutcome.SUSPENDED)
                .mapToLong(Award::units)
                .sum();
        if (held > 0) {
            notices.add(Bilingual.of(
                    "Suspended: the numbers in this paper include %s held back.",
                    "Zawieszenie: liczby w tym dokumencie obejmują wstrzymane przydziały (%s).",
                    language.number(held)));
        }
        return notices.stream().map(notice -> notice.in(language)).toList();
    }

    private List<String> written(Placeholders.Use use, PaperScope scope) {
        return use.placeholder().written(scope, use.form(), speller);
    }

    private final class ScopeFiller implements WordTemplate.Filler {
        private final PaperScope scope;

        /** What each placeholder that goes by row has in this row. */
        private final Map<String, String> items;

        ScopeFiller(PaperScope scope, Map<String, String> items) {
            this.scope = scope;
            this.items = items;
        }

        @Override
        public String value(String typed) {
            Placeholders.Use use = uses.get(typed);
            if (use == null) {
                return Placeholder.lacking(typed, language);
            }
            String value = items.containsKey(typed) ? items.get(typed) : String.join("; ", written(use, scope));
            return value.isEmpty()
                    ? Placeholder.lacking(use.placeholder().label().in(language), language)
                    : value;
        }

        /** A row repeats for each award or person that it is about, and within that for each item of its lists. */
        @Override
        public Optional<List<WordTemplate.Filler>> rows(List<String> placeholders) {
            Level level = level(placeholders);
            Map<String, Placeholders.Use> lists = new HashMap<>(uses);
            lists.entrySet().removeIf(use -> !use.getValue().byRow() || !placeholders.contains(use.getKey()));
            List<PaperScope> subjects = new ArrayList<>();
            if (level == Level.AWARD) {
                scope.awards().forEach(award -> subjects.add(scope(award.participant(), List.of(award))));
            } else if (level == Level.PERSON && scope.person() == null) {
                awardsByPerson.forEach((person, awards) -> subjects.add(scope(person, awards)));
            } else if (!lists.isEmpty()) {
                subjects.add(scope);
            } else {
                return Optional.empty();
            }
            List<WordTemplate.Filler> rows = new ArrayList<>();
            for (PaperScope subject : subjects) {
                itemsOf(lists, subject).forEach(its -> rows.add(new ScopeFiller(subject.inRow(rows.size() + 1), its)));
                if (rows.size() > MOST_ROWS) {
                    throw WordParts.tooLarge();
                }
            }
            return Optional.of(rows);
        }

        /** A list that is shorter than the others gives no values: nothing says which row each belongs to. */
        private List<Map<String, String>> itemsOf(Map<String, Placeholders.Use> lists, PaperScope subject) {
            Map<String, List<String>> values = new HashMap<>();
            lists.forEach((typed, use) -> values.put(typed, written(use, subject.itemByItem())));
            int longest = values.values().stream().mapToInt(List::size).max().orElse(1);
            List<Map<String, String>> rows = new ArrayList<>();
            while (rows.size() < longest) {
                Map<String, String> row = new HashMap<>();
                values.forEach((typed, all) -> row.put(typed, all.size() == longest ? all.get(rows.size()) : ""));
                rows.add(row);
            }
            return rows;
        }
    }
}
