package allot.engine;

import allot.engine.drools.CompiledDrl;
import allot.engine.drools.DrlCompiler;
import allot.engine.drools.Precompiled;
import allot.engine.drools.RuleSet;
import allot.engine.drools.RulesClassLoader;
import allot.plan.Plan;
import allot.plan.Revision;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Turns revisions into rulebooks. The DRL that it compiles is kept by content, so revisions that differ in tables
 * share it. One engine serves a whole process, from any number of threads.
 */
public final class Engine {
    /** Stored with each decision, so that a replay that differs can say whether the engine did too. */
    public static final String VERSION = "allot-3/drools-10.2.0";

    /** Whatever Drools would log is already a refusal, or advice on style, and may quote facts. */
    private static final List<Logger> DROOLS_LOGS =
            List.of(Logger.getLogger("org.drools"), Logger.getLogger("org.kie"));

    static {
        DROOLS_LOGS.forEach(log -> log.setLevel(Level.OFF));
    }

    /** Every rulebook that something holds, as {@link Plans} does the current ones. */
    private final Cache<String, Rulebook> rulebooks =
            Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

    /** Holds a few more: those of drafts and of older decisions. */
    private final Cache<String, Rulebook> recent = cache(16);

    private final Cache<String, RuleSet> ruleSets = cache(64);

    /** Reads the revision; its rules and tables compile when first used. */
    public Rulebook load(Revision revision) {
        return recent.get(revision.id(), id -> rulebooks.get(id, same -> new Rulebook(Plan.of(revision), this)));
    }

    /** The rulebook of a revision, if it is in memory. */
    public Optional<Rulebook> loaded(String revision) {
        return Optional.ofNullable(rulebooks.getIfPresent(revision));
    }

    RuleSet compile(DrlCompiler compiler) {
        return ruleSets.get(
                compiler.key(),
                key -> RulesClassLoader.inContext(
                        () -> new RuleSet(CompiledDrl.of(Precompiled.find(key).orElseGet(compiler::compile)))));
    }

    private static <T> Cache<String, T> cache(int size) {
        return Caffeine.newBuilder().maximumSize(size).executor(Runnable::run).build();
    }
}
