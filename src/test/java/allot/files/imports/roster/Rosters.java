package allot.files.imports.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Refusal;
import allot.files.imports.Notes;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.testing.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The invented plan with a fact of every type added, and lists for it. */
public final class Rosters {
    public static final Plan PLAN = plan();
    public static final String HEADER = "id;role;since;points";

    private Rosters() {}

    public static byte[] sample(String name) {
        try {
            return Files.readAllBytes(Path.of("src/test/resources/rosters", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Roster read(byte[] file) {
        return Roster.read(PLAN, file, null);
    }

    public static Roster read(String... lines) {
        return read(String.join("\n", lines).getBytes(UTF_8));
    }

    public static Refusal refusal(ThrowingCallable reading) {
        Refusal refusal = catchThrowableOfType(Refusal.class, reading);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    public static List<String> codes(Notes notes) {
        return notes.warnings().stream().map(Notes.Warning::code).toList();
    }

    private static Plan plan() {
        Revision revision = Rules.edited(
                Rules.fourthPlan(), Rules.FOURTH_PLAN + "/facts/allocation.json", "\"role\": {\"type\"", """
                "stake": {"$ref": "../../common/facts.json#/$defs/percent"},
                "shares": {"$ref": "../../common/facts.json#/$defs/count"},
                "payment": {"$ref": "../../common/facts.json#/$defs/decimal"},
                "allowed": {"type": "boolean"},
                "grounds": {"type": "array", "items": {"$ref": "../../common/facts.json#/$defs/exitGround"}},
                "role": {"type\"""");
        return Plan.of(
                Rules.edited(
                        revision,
                        Rules.FOURTH_PLAN + "/vocabulary.yaml",
                        "names: {}",
                        "names: {stake: {en: Stake, pl: Udział, as: percent}, grounds: {en: Grounds, pl: Podstawy, as: choice}}"));
    }
}
