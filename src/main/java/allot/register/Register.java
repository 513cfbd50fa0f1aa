package allot.register;

import allot.base.Refusal;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.engine.Rulebook;
import allot.engine.movements.Split;
import allot.log.Damage;
import allot.log.OpenedEntry;
import allot.log.RevisionStore;
import allot.log.SealedNames;
import allot.log.StoredEntry;
import allot.log.projection.Projections;
import allot.plan.formula.Keyword;
import allot.plan.own.Glossary;
import allot.register.ledger.BookedSplit;
import allot.register.tables.BookedEntry;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterState;
import allot.register.tables.RegisterTables;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens a plan's register, and the decisions that are entered in it. */
@Singleton
public final class Register {
    private static final int DECISIONS_KEPT = 512;
    private static final int TRACES_KEPT = 8;

    private final Database database;
    private final Projections projections;
    private final RevisionStore revisions;
    private final Capacity capacity;

    /** Every act of every holder asks for the allocation, which may be large. */
    private final Cache<String, EnteredContent> contents = Caffeine.newBuilder()
            .maximumSize(DECISIONS_KEPT)
            .softValues()
            .executor(Runnable::run)
            .build();

    private final Cache<String, StepsByRule> traces = Caffeine.newBuilder()
            .maximumSize(TRACES_KEPT)
            .softValues()
            .executor(Runnable::run)
            .build();

    public Register(Database database, Projections projections, RevisionStore revisions, Capacity capacity) {
        this.database = database;
        this.projections = projections;
        this.revisions = revisions;
        this.capacity = capacity;
    }

    /** Each query sees what is committed when it runs, so its user checks {@link RegisterTables#version} before and after. */
    public RegisterState of(String plan) {
        return new RegisterState(new RegisterTables(database::read, plan));
    }

    /** Reads the register as it is at one moment; or as it was at an entry of the log, where that is given. */
    public <T> T read(String plan, @Nullable Long entry, Weight weight, Function<RegisterState, T> reading) {
        return capacity.claiming(weight, () -> {
            while (true) {
                List<EntryRow> ended =
                        entry == null ? List.of() : of(plan).tables().endedSince(entry);
                List<BookedEntry> reopened = ended.stream()
                        .map(row -> open(row, opened -> BookedEntry.in(opened).orElseThrow(() -> damaged(row))))
                        .toList();
                Optional<T> read = database.snapshot(handle -> {
                    projections.requireCurrent(handle);
                    RegisterState now = new RegisterState(RegisterTables.within(handle, plan));
                    if (entry == null) {
                        return Optional.of(reading.apply(now));
                    }
                    return now.tables().endedSince(entry).size() == ended.size()
                            ? Optional.of(reading.apply(now.at(entry, reopened)))
                            : Optional.<T>empty();
                });
                if (read.isPresent()) {
                    return read.get();
                }
            }
        });
    }

    public EnteredContent content(EntryRow entry) {
        EnteredContent content = contents.getIfPresent(entry.id());
        if (content == null) {
            content = open(entry, EnteredContent::of);
            contents.put(entry.id(), content);
        }
        return content;
    }

    StepsByRule steps(EntryRow entry) {
        StepsByRule steps = traces.getIfPresent(entry.id());
        if (steps == null) {
            steps = open(entry, opened -> StepsByRule.in(opened.decision()));
            traces.put(entry.id(), steps);
        }
        return steps;
    }

    public List<Split> splits(String plan) {
        return of(plan).splits().stream().map(BookedSplit::split).toList();
    }

    public Roll roll(String plan) {
        Map<String, JsonNode> people = new LinkedHashMap<>();
        List<EntryRow> allocations = new ArrayList<>(of(plan).standing(Keyword.ALLOCATION.en(), null, ""));
        allocations.sort(Comparator.comparing(allocation -> Objects.toString(allocation.period(), "")));
        for (EntryRow allocation : allocations) {
            String names = database.read(handle -> SealedNames.rowAt(handle, allocation.seq()));
            SealedNames.stored(allocation.seq(), names, content(allocation).sealed())
                    .restored()
                    .path(Glossary.PARTICIPANTS)
                    .forEach(person -> people.merge(person.path(Glossary.ID).asText(), person, Register::keepingName));
        }
        return new Roll(people);
    }

    public Rulebook rulebook(String revision) {
        return revisions.rulebook(revision);
    }

    private static JsonNode keepingName(JsonNode earlier, JsonNode later) {
        return later.has(Roll.NAME) || !earlier.has(Roll.NAME)
                ? later
                : ((ObjectNode) later).set(Roll.NAME, earlier.path(Roll.NAME));
    }

    private <T> T open(EntryRow entry, Function<OpenedEntry, T> reading) {
        StoredEntry row = database.read(handle -> StoredEntry.at(handle, entry.seq()));
        try {
            return capacity.claiming(row.weight(), () -> {
                OpenedEntry opened = row.opened();
                if (!opened.entry().detail("id").equals(entry.id())) {
                    throw damaged(entry);
                }
                return reading.apply(opened);
            });
        } catch (Damage damage) {
            throw damage.refusal();
        }
    }

    private static Refusal damaged(EntryRow entry) {
        return Damage.inTable(entry.seq(), "register_entries").refusal();
    }
}
