package allot.files.imports.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.files.imports.Lexicon;
import allot.plan.Field;
import allot.plan.Plan;
import allot.plan.RulesFolder;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every plan's own words and templates can be imported. */
class PlanVocabularyTest {

    static Stream<Named<Plan>> plans() {
        return Stream.concat(RulesFolder.read(Path.of("rules")).stream(), Stream.of(Rules.fourthPlan()))
                .map(revision -> Named.of(revision.plan(), Plan.of(revision)));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void noLabelOrAliasMeansTwoThings(Plan plan) {
        RosterSchema schema = RosterSchema.of(plan);
        for (Field field : schema.fields()) {
            Vocabulary.Name name = plan.vocabulary().names().get(field.name());
            assertMeans(schema.headers(), field.name(), name.en(), name.pl(), name.aliases());
            for (String value : field.element().choices()) {
                Vocabulary.Choice choice = plan.vocabulary().choices().get(value);
                assertMeans(schema.choices(field), value, choice.en(), choice.pl(), choice.aliases());
            }
        }
    }

    /** A plan's own entry replaces the common one, and must not lose its spellings on the way. */
    @ParameterizedTest
    @MethodSource("plans")
    void theCommonWordsAreStillUnderstood(Plan plan) {
        RosterSchema schema = RosterSchema.of(plan);
        Vocabulary common = Rosters.PLAN.vocabulary();
        for (Field field : schema.fields()) {
            Vocabulary.Name name = common.names().get(field.name());
            if (name != null) {
                assertMeans(schema.headers(), field.name(), name.en(), name.pl(), name.aliases());
            }
            for (String value : field.element().choices()) {
                Vocabulary.Choice choice = common.choices().get(value);
                if (choice != null) {
                    assertMeans(schema.choices(field), value, choice.en(), choice.pl(), choice.aliases());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void theExampleTypedIntoTheTemplateComesBackInBothLanguages(Plan plan) throws IOException {
        RosterSchema schema = RosterSchema.of(plan);
        JsonNode people = schema.kind().example().path(Roster.FACT);
        for (Language language : Language.values()) {
            RosterTemplate template = new RosterTemplate(plan, language);
            Wording wording = new Wording(plan, language);
            StringBuilder csv = new StringBuilder(new String(template.csv().bytes(), UTF_8));
            ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
            try (Workbook workbook =
                    new XSSFWorkbook(new ByteArrayInputStream(template.xlsx().bytes()))) {
                for (JsonNode person : people) {
                    List<String> cells = schema.fields().stream()
                            .map(field -> typed(wording, field, person.path(field.name())))
                            .toList();
                    csv.append('"' + String.join(language == Language.PL ? "\";\"" : "\",\"", cells) + "\"\r\n");
                    Row row = workbook.getSheetAt(0)
                            .createRow(workbook.getSheetAt(0).getLastRowNum() + 1);
                    cells.forEach(cell ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
                }
                assertThat(workbook.getSheetAt(0).getDataValidations()).isNotEmpty();
                workbook.write(xlsx);
            }
            for (byte[] file : List.of(csv.toString().getBytes(UTF_8), xlsx.toByteArray())) {
                Roster roster = Roster.read(plan, file, null);

                assertThat(roster.notes().warnings()).isEmpty();
                assertThat(roster.participants().equals(PlanVocabularyTest::compare, people))
                        .as("%s is %s", roster.participants(), people)
                        .isTrue();
            }
        }
    }

    private static String typed(Wording wording, Field field, JsonNode value) {
        if (value.isMissingNode()) {
            return "";
        }
        return field.type() == Field.Type.COUNT ? value.asText() : wording.value(field.name(), value);
    }

    /** An example may give a decimal as a number. */
    private static int compare(JsonNode read, JsonNode given) {
        return given.asText().matches("[0-9.]+")
                ? new BigDecimal(read.asText()).compareTo(new BigDecimal(given.asText()))
                : read.asText().compareTo(given.asText());
    }

    private static void assertMeans(Lexicon lexicon, String name, String en, String pl, List<String> aliases) {
        Stream.concat(Stream.of(name, en, pl), Objects.requireNonNullElse(aliases, List.<String>of()).stream())
                .forEach(word -> assertThat(lexicon.exactly(word).map(Lexicon.Meaning::name))
                        .as(word)
                        .contains(name));
    }
}
