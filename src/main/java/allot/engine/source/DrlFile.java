package allot.engine.source;

import allot.base.Bilingual;
import allot.plan.PlanFiles;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.TypeDeclarationDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;

/** The rules, functions and declared types of one file, each in the order written. */
record DrlFile(List<Rule> rules, List<Function> functions, List<String> types) {
    private static final Cache<String, DrlFile> BY_CONTENT =
            Caffeine.newBuilder().maximumSize(512).executor(Runnable::run).build();

    record Rule(String name, RuleConditions conditions, List<JavaCall> calls) {}

    record Function(String name, String returns, List<JavaCall> calls) {}

    static DrlFile of(String path, String drl) {
        return BY_CONTENT.get(drl, key -> read(parse(path, drl)));
    }

    private static PackageDescr parse(String path, String drl) {
        DrlParser parser = new DrlParser();
        String fault;
        try {
            PackageDescr file = parser.parse(false, drl);
            if (!parser.hasErrors()) {
                return file;
            }
            fault = parser.getErrors().toString();
        } catch (DroolsParserException e) {
            fault = String.valueOf(e.getMessage());
        }
        throw PlanFiles.broken(path, Bilingual.of("%s", "%s", fault));
    }

    private static DrlFile read(PackageDescr file) {
        return new DrlFile(
                file.getRules().stream()
                        .map(rule -> new Rule(
                                rule.getName(),
                                ConditionsReader.read(rule.getLhs()),
                                JavaCall.in(String.valueOf(rule.getConsequence()))))
                        .toList(),
                file.getFunctions().stream()
                        .map(function -> new Function(
                                function.getName(), function.getReturnType(), JavaCall.in(function.getBody())))
                        .toList(),
                file.getTypeDeclarations().stream()
                        .map(TypeDeclarationDescr::getTypeName)
                        .toList());
    }
}
