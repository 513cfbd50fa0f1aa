package allot.engine.source;

import allot.base.Bilingual;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AnnotatedBaseDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.FunctionDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.ast.descr.TypeDeclarationDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.jspecify.annotations.Nullable;

/** The rules, functions and declared types of one file, each in the order written. */
public record DrlFile(List<Rule> rules, List<Function> functions, List<Type> types) {
    private static final Cache<String, DrlFile> BY_CONTENT =
            Caffeine.newBuilder().maximumSize(512).executor(Runnable::run).build();

    /** {@code warning} is the code that it raises. */
    public record Rule(@Nullable String warning, JavaBlock consequence) {
        public RuleConditions conditions() {
            return consequence.conditions();
        }
    }

    public record Function(String returns, JavaBlock body) {}

    /** {@code result} is the list that its facts make in the result; empty for the result itself, and null for no part of it. */
    public record Type(String name, @Nullable String result, List<Member> fields) {

        /** Drools makes a constructor of all the fields and one of the keys. Negative where this one lacks the field. */
        public int placeIn(JavaCall constructor, Member field) {
            List<Member> keys = fields.stream().filter(Member::isKey).toList();
            return (constructor.arguments().size() == fields.size() ? fields : keys).indexOf(field);
        }
    }

    /** A field of a type. {@code initial} is the expression that it starts as. */
    public record Member(
            String name,
            String type,
            boolean isKey,
            @Nullable String initial) {}

    /** The files of a kind, in firing order. */
    public static List<DrlFile> of(Plan plan, Kind kind) {
        return kind.ruleFiles().stream()
                .map(path -> of(path, plan.revision().file(path)))
                .toList();
    }

    public static DrlFile of(String path, String drl) {
        return BY_CONTENT.get(drl, key -> read(parse(path, drl)));
    }

    public Stream<JavaBlock> blocks() {
        return Stream.concat(
                rules.stream().map(Rule::consequence), functions.stream().map(Function::body));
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
                file.getRules().stream().map(DrlFile::rule).toList(),
                file.getFunctions().stream().map(DrlFile::function).toList(),
                file.getTypeDeclarations().stream().map(DrlFile::type).toList());
    }

    private static Rule rule(RuleDescr rule) {
        RuleConditions conditions = ConditionsReader.read(rule.getLhs());
        return new Rule(
                annotation(rule, "warning"),
                new JavaBlock(rule.getName(), conditions, List.of(), String.valueOf(rule.getConsequence())));
    }

    private static Function function(FunctionDescr function) {
        List<JavaBlock.Parameter> parameters = IntStream.range(
                        0, function.getParameterNames().size())
                .mapToObj(i -> new JavaBlock.Parameter(
                        function.getParameterTypes().get(i),
                        function.getParameterNames().get(i)))
                .toList();
        return new Function(
                function.getReturnType(),
                new JavaBlock(function.getName(), ConditionsReader.read(null), parameters, function.getBody()));
    }

    private static Type type(TypeDeclarationDescr type) {
        return new Type(
                type.getTypeName(),
                annotation(type, "result"),
                type.getFields().values().stream()
                        .map(field -> new Member(
                                field.getFieldName(),
                                field.getPattern().getObjectType(),
                                annotation(field, "key") != null,
                                field.getInitExpr()))
                        .toList());
    }

    /** Its value without quotation marks: empty where it has none, and null where there is no such annotation. */
    private static @Nullable String annotation(AnnotatedBaseDescr annotated, String name) {
        AnnotationDescr annotation = annotated.getAnnotation(name);
        return annotation == null
                ? null
                : Objects.toString(annotation.getSingleValue(), "")
                        .replace("\"", "")
                        .strip();
    }
}
