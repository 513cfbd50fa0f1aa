package allot.authoring.start;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.PlanDocuments;
import allot.plan.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A whole invented plan to start from, in each language. Its questions, and the rows that each answer keeps, are in its files.
 *
 * @param suits whom it suits
 * @param figures the invented figures in it, which a regulation's own must replace
 */
public record PlanPattern(
        String id,
        Bilingual name,
        Bilingual suits,
        Bilingual figures,
        List<PatternQuestion> questions,
        Map<Language, PatternFile> files) {
    private static final String FOLDER = "/plan-patterns/";
    private static final Pattern NAME_IN_A_PAPER = Pattern.compile("\\[([A-Z][^]]*)]");
    private static final List<PlanPattern> ALL =
            resource("index.txt").lines().map(PlanPattern::read).toList();

    public record PatternQuestion(String id, Bilingual words, List<PatternAnswer> answers) {}

    public record PatternAnswer(String id, Bilingual words) {}

    public static List<PlanPattern> all() {
        return ALL;
    }

    public static PlanPattern named(String id) {
        return ALL.stream()
                .filter(pattern -> pattern.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.UNKNOWN,
                        "unknown-pattern",
                        Bilingual.of(
                                "There is no pattern \"%s\". There are: %s.",
                                "Nie ma wzorca „%s”. Dostępne: %s.",
                                Spelling.shortened(id),
                                ALL.stream().map(PlanPattern::id).collect(Collectors.joining(", ")))));
    }

    PatternFile in(Language language) {
        return Objects.requireNonNull(files.get(language));
    }

    /** Its papers name its values and tables in English, in square brackets. A plan knows them in its own language. */
    Revision withPapers(Revision plan, Language language) {
        List<String> english = in(Language.EN).names();
        List<String> own = in(language).names();
        Revision withPapers = plan;
        for (String paper : PlanDocuments.STANDARD_NAMES) {
            String file = NAME_IN_A_PAPER
                    .matcher(resource(id + "." + paper + DocumentTemplate.ENDING))
                    .replaceAll(name -> Matcher.quoteReplacement(own.get(english.indexOf(name.group(1)))));
            withPapers = withPapers.with(DocumentTemplate.path(plan.plan(), paper), file);
        }
        return withPapers;
    }

    private static PlanPattern read(String id) {
        PatternFile english = new PatternFile(resource(id + ".en.md"));
        PatternFile polish = new PatternFile(resource(id + ".pl.md"));
        Function<String, Bilingual> about = part -> new Bilingual(english.about(part), polish.about(part));
        BiFunction<String, String, Bilingual> words =
                (question, answer) -> new Bilingual(english.words(question, answer), polish.words(question, answer));
        List<PatternQuestion> questions = english.questions().stream()
                .map(question -> new PatternQuestion(
                        question,
                        words.apply(question, ""),
                        english.answers(question).stream()
                                .map(answer -> new PatternAnswer(answer, words.apply(question, answer)))
                                .toList()))
                .toList();
        return new PlanPattern(
                id,
                about.apply("name"),
                about.apply("suits"),
                about.apply("figures"),
                questions,
                Map.of(Language.EN, english, Language.PL, polish));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(PlanPattern.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
