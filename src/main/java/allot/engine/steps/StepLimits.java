package allot.engine.steps;

import allot.base.Bilingual;
import allot.base.Refusal;

/** What one decision of an own plan may use. The counts depend only on the facts, so a replay meets the same limits. */
public final class StepLimits {
    public static final int MOST_VALUES = 2_000_000;
    public static final int MOST_TRACE_STEPS = 100_000;
    public static final long MOST_WORK = 150_000_000;

    private long values;
    private long traceSteps;
    private long work;

    void values(long more) {
        values += more;
        require(values <= MOST_VALUES, MOST_VALUES, "values", "wartości");
    }

    void traceSteps(long more) {
        traceSteps += more;
        require(
                traceSteps <= MOST_TRACE_STEPS,
                MOST_TRACE_STEPS,
                "awards and steps on its trace",
                "przydziałów i kroków uzasadnienia");
    }

    void work(long more) {
        work += more;
        require(work <= MOST_WORK, MOST_WORK, "operations", "działań");
    }

    private static void require(boolean within, long most, String en, String pl) {
        if (!within) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "This decision would need more than %s %s. Decide fewer people at once, or shorten the plan's lists.",
                            "Ta decyzja wymagałaby ponad %s %s. Rozstrzygnij naraz mniej osób albo skróć listy planu.",
                            Bilingual.in(language -> language.number(most)),
                            new Bilingual(en, pl)));
        }
    }
}
