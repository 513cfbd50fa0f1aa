package allot.engine.drools;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Sha256;
import allot.engine.Engine;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.own.OwnPlanReader;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieServices;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;

/**
 * Compiles the DRL of one kind of decision. Rules fire as they are read: of those that can fire, the one that stands
 * first, in the order of the files and within a file from the top.
 */
public final class DrlCompiler {
    public static final String PACKAGE = "allot.rules";

    /** On one line, so that the compiler's line numbers are the file's own. */
    private static final String HEADER =
            "package " + PACKAGE + "; import java.math.BigDecimal; import java.time.LocalDate;"
                    + " import java.util.List; import allot.engine.drl.Row; import static allot.engine.drl.Exact.*;"
                    + " import static allot.engine.drl.Days.*; global allot.engine.drl.Deciding decision; ";

    private static final String RECALL_HEADER =
            "import java.util.Map; import allot.engine.drl.Document; import allot.engine.drl.Entered;"
                    + " import allot.engine.drl.Lot; import allot.engine.drl.Moved; global allot.engine.drl.Recalling register; ";

    private final Map<String, String> sources;

    /** Takes the DRL by path, in order. */
    public DrlCompiler(Map<String, String> sources) {
        this.sources = sources;
    }

    /** Of the types made from the kind's schema, then its files. */
    public static DrlCompiler of(Plan plan, Kind kind) {
        if (plan.own() != null) {
            return ofOwn(plan.revision(), kind.id());
        }
        Map<String, String> sources = new LinkedHashMap<>();
        sources.put("facts/" + kind.id() + ".drl", FactBinder.declarations(kind.facts()));
        kind.ruleFiles().forEach(path -> sources.put(path, plan.revision().file(path)));
        return new DrlCompiler(sources);
    }

    /** The rules see none of an own plan's facts, so all own plans share one compilation. */
    public static DrlCompiler ofOwn(Revision revision, String kind) {
        Map<String, String> sources = new LinkedHashMap<>(Map.of("facts/own.drl", FactBinder.ENGINE_TYPES));
        OwnPlanReader.rulesOf(kind).forEach(name -> sources.put(name + ".drl", revision.file(name + ".drl")));
        return new DrlCompiler(sources);
    }

    /** Of the rules that add what the register knows to a kind's facts. */
    public static DrlCompiler ofRecall(Revision revision, List<String> paths) {
        Map<String, String> sources = new LinkedHashMap<>();
        paths.forEach(path -> sources.put(path, RECALL_HEADER + revision.file(path)));
        return new DrlCompiler(sources);
    }

    /** The same for kinds that have the same DRL, whatever their tables say. */
    public String key() {
        StringBuilder hashes = new StringBuilder(Engine.VERSION);
        sources.forEach((path, drl) -> hashes.append(Sha256.of(path)).append(Sha256.of(drl)));
        return Sha256.of(hashes.toString());
    }

    /** The bytes of a {@link CompiledDrl}, or a refusal that lists the errors by file and line. */
    public byte[] compile() {
        ProjectClassLoader loader = CompiledDrl.newLoader();
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(loader));
        CompositeKnowledgeBuilder batch = builder.batch();
        sources.forEach((path, drl) -> batch.add(
                KieServices.get()
                        .getResources()
                        .newByteArrayResource((HEADER + drl).getBytes(StandardCharsets.UTF_8), "UTF-8")
                        .setSourcePath(path),
                ResourceType.DRL));
        batch.build();
        if (builder.hasErrors()) {
            throw Refusal.invalid(
                    "invalid-plan",
                    builder.getErrors().stream().map(DrlCompiler::fault).toList());
        }
        List<String> paths = List.copyOf(sources.keySet());
        List<RuleImpl> inOrder = builder.getKnowledgePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .map(RuleImpl.class::cast)
                .sorted(Comparator.<RuleImpl>comparingInt(
                                rule -> paths.indexOf(rule.getResource().getSourcePath()))
                        .thenComparingInt(RuleImpl::getLoadOrder))
                .toList();
        for (int i = 0; i < inOrder.size(); i++) {
            inOrder.get(i).setSalience(new SalienceInteger(-i));
        }
        Constraints.keepInterpreted(inOrder);
        return new CompiledDrl(loader, List.copyOf(builder.getKnowledgePackages())).toBytes();
    }

    private static Fault fault(KnowledgeBuilderError error) {
        String path = error.getResource() == null ? "" : error.getResource().getSourcePath();
        String line = error.getLines().length == 0 ? "" : ":" + error.getLines()[0];
        return new Fault(
                path + line, Bilingual.of("%s", "%s", error.getMessage().strip()));
    }
}
