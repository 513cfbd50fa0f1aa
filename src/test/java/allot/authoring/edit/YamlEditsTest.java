package allot.authoring.edit;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class YamlEditsTest {
    private static final String FILE = """
            # About the file.
            kind: allocation
            scenarios:
              # About them all.
              - name: first
                result: {earned: 1}

              # Why the second is here.
              - name: second
                # Where 2 comes from.
                result: {earned: 2}
                note: |
                  # Not a comment.
            """;

    @Test
    void onlyTheChangedMemberIsWrittenAfresh() {
        String edited =
                edited(FILE, tree -> tree.withObject("/scenarios/1/result").put("earned", 3));

        assertThat(edited).isEqualTo(FILE.replace("result: {earned: 2}", "result:\n      earned: 3"));
    }

    @Test
    void anItemTakesItsOwnCommentsAwayAndLeavesTheOthers() {
        assertThat(edited(FILE, tree -> tree.withArrayProperty("scenarios").remove(1)))
                .isEqualTo(FILE.substring(0, FILE.indexOf("\n  # Why")));
        assertThat(edited(FILE, tree -> tree.withArrayProperty("scenarios").remove(0)))
                .contains("# About them all.", "# Why the second")
                .doesNotContain("first");
    }

    @Test
    void anAddedItemHoldsWhateverWasTyped() {
        String edited = edited(
                FILE, tree -> tree.withArrayProperty("scenarios").addObject().put("name", "a: b\n# c"));

        assertThat(edited).isEqualTo(FILE + "  - name: \"a: b\\n# c\"\n");
    }

    @Test
    void aLayoutThatCannotBeFollowedStillGetsTheRightContent() {
        assertThat(edited("{a: 1,\nb: 2}\n", tree -> ((ObjectNode) tree).put("b", 3)))
                .isEqualTo("a: 1\nb: 3\n");
    }

    @Test
    void everyShippedFileKeepsItsCommentsThroughAnEdit() {
        Rules.all().stream()
                .map(book -> book.plan().revision())
                .forEach(revision -> revision.files().forEach((path, text) -> {
                    if (path.matches(".*/(plan|clauses|scenarios/.*)\\.yaml")) {
                        String edited = edited(text, YamlEditsTest::changeEachItem);
                        assertThat(edited).as(path).contains("changed: true");
                        assertThat(comments(edited)).as(path).isEqualTo(comments(text));
                    }
                }));
    }

    private static void changeEachItem(JsonNode tree) {
        ArrayNode items = tree instanceof ArrayNode list
                ? list
                : tree.withArrayProperty(tree.has("texts") ? "texts" : "scenarios");
        items.forEach(item -> ((ObjectNode) item).put("changed", true));
    }

    private static List<String> comments(String text) {
        return text.lines().filter(line -> line.strip().startsWith("#")).toList();
    }

    private static String edited(String text, Consumer<JsonNode> change) {
        Revision revision = new Revision("plan", Map.of("file.yaml", text));
        JsonNode tree = PlanFiles.tree(revision, "file.yaml");
        change.accept(tree);
        return YamlEdits.of(revision, "file.yaml", tree);
    }
}
