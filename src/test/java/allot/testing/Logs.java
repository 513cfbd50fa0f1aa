package allot.testing;

import allot.capacity.Capacity;
import allot.decisions.DecisionMetrics;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.decisions.Recorder;
import allot.decisions.register.Registrar;
import allot.decisions.search.DecisionSearch;
import allot.engine.Plans;
import allot.log.Chain;
import allot.log.Erasures;
import allot.log.KeyRotation;
import allot.log.LogAudit;
import allot.log.RevisionStore;
import allot.log.projection.Projections;
import allot.register.Register;
import allot.register.reports.RegisterReports;
import allot.register.tables.RegisterProjection;
import allot.storage.Database;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;

/** The log with all its services, without a server. It decides by the invented plan until {@code plans} gets more. */
public record Logs(
        Database database,
        Chain chain,
        Projections projections,
        Plans plans,
        RevisionStore revisions,
        Recorder recorder,
        Decisions decisions,
        Evaluator evaluator,
        Capacity capacity,
        DecisionSearch search,
        LogAudit audit,
        Erasures erasures,
        Register register,
        RegisterReports reports,
        MeterRegistry metrics)
        implements AutoCloseable {

    /** On SQLite in a data folder. */
    public static Logs open(Path data) {
        return open(Database.sqlite(data), data);
    }

    /** With the signing key of a data folder. */
    public static Logs open(Database database, Path data) {
        return open(database, new KeyRotation(data.resolve("signing-key.pem"), null, null));
    }

    public static Logs open(Database database, KeyRotation keys) {
        return open(
                database, keys, (opened, chain) -> Projections.with(opened, chain, List.of(new RegisterProjection())));
    }

    /** As a release with these projections would. */
    public static Logs open(Database database, KeyRotation keys, BiFunction<Database, Chain, Projections> release) {
        Chain chain = keys.open(database);
        Projections projections = release.apply(database, chain);
        projections.upgrade();
        Plans plans = new Plans(Rules.ENGINE, List.of(Rules.fourthPlan()));
        RevisionStore revisions = new RevisionStore(database, chain, Rules.ENGINE);
        Recorder recorder = new Recorder(database, chain, revisions, projections);
        MeterRegistry metrics = new SimpleMeterRegistry();
        Capacity capacity = Capacity.standalone();
        Evaluator evaluator = new Evaluator(metrics, capacity);
        Register register = new Register(database, projections, revisions, capacity);
        return new Logs(
                database,
                chain,
                projections,
                plans,
                revisions,
                recorder,
                new Decisions(
                        plans,
                        database,
                        revisions,
                        recorder,
                        new DecisionMetrics(metrics),
                        evaluator,
                        capacity,
                        new Registrar(database, register, evaluator, recorder)),
                evaluator,
                capacity,
                new DecisionSearch(database, projections, capacity),
                new LogAudit(database, chain, projections, capacity),
                new Erasures(database, chain, projections, capacity),
                register,
                new RegisterReports(register, plans, chain),
                metrics);
    }

    @Override
    public void close() {
        recorder.close();
        database.close();
    }
}
