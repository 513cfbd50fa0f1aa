package allot.engine.choices;

import allot.engine.source.DrlFile;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the DRL of a kind, with the tables that it names, can put into a decision. */
final class RuleChoices {
    private static final String CLAUSE = "clause";

    private final Plan plan;
    private final List<DrlFile> files;
    private final TableChoices tables;
    private final TextOrigins origins;

    RuleChoices(Plan plan, Kind kind, List<DrlFile> files) {
        this.plan = plan;
        this.files = files;
        this.tables = new TableChoices(plan, files);
        this.origins = new TextOrigins(files, kind.facts(), tables);
    }

    Map<String, Choices> members() {
        Map<String, Choices> members = new HashMap<>();
        files.stream().flatMap(file -> file.types().stream()).forEach(type -> addResult(type, members));
        members.put(DecisionChoices.WARNING_CODE, warningCodes());
        return members;
    }

    private void addResult(DrlFile.Type type, Map<String, Choices> members) {
        String list = type.result();
        if (list == null) {
            return;
        }
        for (DrlFile.Member field : type.fields()) {
            if (field.type().equals("String")) {
                members.merge(
                        DecisionChoices.RESULT + (list.isEmpty() ? "" : list + "/") + field.name(),
                        field.name().equals(CLAUSE)
                                ? Choices.of(plan.clauses().keySet())
                                : origins.ofField(type.name(), field.name()),
                        Choices::or);
            }
        }
    }

    private Choices warningCodes() {
        Choices ofRows = tables.results("warning");
        Stream<String> ofRules = files.stream()
                .flatMap(file -> file.rules().stream())
                .flatMap(rule -> Stream.ofNullable(rule.warning()));
        return ofRows.open()
                ? ofRows
                : Choices.of(Stream.concat(ofRules, ofRows.texts().stream().filter(code -> !code.equals(Table.NO_FLAG)))
                        .toList());
    }
}
