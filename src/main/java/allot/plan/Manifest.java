package allot.plan;

import allot.base.Bilingual;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code plan.yaml} says.
 *
 * @param format the {@link RevisionFormat}, which is the first where the file states none
 * @param cites for each step of the common rules that the plan uses, the clause that it stands for here
 * @param steps for a plan without DRL, the table that each step of the common rules consults
 * @param readings the open points that {@code readings.dmn} switches, by name
 */
public record Manifest(
        int format,
        Bilingual title,
        String company,
        List<RegulationText> texts,
        Map<String, KindEntry> kinds,
        @Nullable Map<String, String> cites,
        @Nullable Map<String, String> steps,
        @Nullable Map<String, OpenPoint> readings) {

    public Manifest {
        format = Math.max(format, RevisionFormat.FIRST);
    }

    public Manifest withTexts(List<RegulationText> others) {
        return new Manifest(format, title, company, others, kinds, cites, steps, readings);
    }

    public Optional<RegulationText> findText(String id) {
        return texts.stream().filter(text -> text.id().equals(id)).findFirst();
    }

    /** Those that any text governs. */
    public List<String> periods() {
        return texts.stream()
                .flatMap(text -> text.periods().stream())
                .distinct()
                .toList();
    }

    /** One text of the regulation: the day it takes effect, under which clause, and the periods it governs. */
    public record RegulationText(String id, String from, String clause, List<String> periods) {
        /** What a new text may be called. A cell lists texts with commas and semicolons, so a name has neither. */
        public static final String ID = "(?=.{1,40}$)[\\p{L}\\p{N}][\\p{L}\\p{N}._/-]*( [\\p{L}\\p{N}._/-]+)*";

        public LocalDate takesEffect() {
            return LocalDate.parse(from);
        }
    }

    /** {@code rules} are DRL files without their ending; a rule of an earlier file fires before one of a later file. */
    public record KindEntry(List<String> rules, @Nullable PeriodFrom periodFrom) {}

    /** For a kind whose facts have no period: the fact that implies one. */
    public record PeriodFrom(String fact, Map<String, String> periods) {}

    /** {@code point} is its number in the plan's list of open points. */
    public record OpenPoint(int point, String clause, Bilingual question, List<String> choices) {}
}
