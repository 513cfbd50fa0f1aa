package allot.decisions;

import allot.engine.Rulebook;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;

/** Runs the rules for the service. A benchmark replaces this bean to time everything else. */
@Singleton
public class Evaluator {
    /** More evaluations at once than cores would finish none sooner, and would starve the thread that commits. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors() + 1, true);

    public Decided evaluate(Rulebook book, Question question) {
        cores.acquireUninterruptibly();
        try {
            return new Decided(book, question.facts(), book.decide(question.kind(), question.facts()));
        } finally {
            cores.release();
        }
    }
}
