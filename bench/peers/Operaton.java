import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.operaton.bpm.dmn.engine.DmnDecision;
import org.operaton.bpm.dmn.engine.DmnEngine;
import org.operaton.bpm.dmn.engine.DmnEngineConfiguration;

/** The pool table's own DMN file in Operaton: java Operaton.java CASES SECONDS DMN. Prints evaluations a second. */
public final class Operaton {
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\":([-0-9.]+)");

    private Operaton() {}

    public static void main(String[] arguments) throws IOException {
        List<Map<String, Object>> cases = new ArrayList<>();
        for (String text : Files.readString(Path.of(arguments[0])).split("},\\{")) {
            Map<String, Object> values = new HashMap<>();
            MEMBER.matcher(text)
                    .results()
                    .forEach(member -> values.put(member.group(1), Double.valueOf(member.group(2))));
            cases.add(values);
        }
        AtomicInteger rowsHeard = new AtomicInteger();
        DmnEngineConfiguration configuration = DmnEngineConfiguration.createDefaultDmnEngineConfiguration();
        configuration
                .getCustomPostDecisionTableEvaluationListeners()
                .add(event -> rowsHeard.addAndGet(event.getMatchingRules().size()));
        DmnEngine engine = configuration.buildEngine();
        DmnDecision decision = engine.parseDecisions(
                        new ByteArrayInputStream(forOperaton(Files.readString(Path.of(arguments[2])))))
                .get(0);
        long nanos = Long.parseLong(arguments[1]) * 1_000_000_000L;
        for (boolean warm : List.of(false, true)) {
            rowsHeard.set(0);
            long start = System.nanoTime();
            while (System.nanoTime() - start < nanos) {
                Map<String, Object> values = cases.get(rowsHeard.get() % cases.size());
                Object size = engine.evaluateDecisionTable(decision, values).getSingleEntry();
                if (!size.equals(values.get("size"))) {
                    throw new IllegalStateException(size + " for " + values);
                }
            }
            if (warm) {
                System.out.println(rowsHeard.get() * 1_000_000_000L / (System.nanoTime() - start));
            }
        }
    }

    /** It has no type "number", and wants an id on every entry. */
    private static byte[] forOperaton(String dmn) {
        AtomicInteger ids = new AtomicInteger();
        return Pattern.compile("<(inputEntry|outputEntry|inputExpression)")
                .matcher(dmn.replace("typeRef=\"number\"", "typeRef=\"double\""))
                .replaceAll(tag -> tag.group() + " id=\"e" + ids.incrementAndGet() + "\"")
                .getBytes(StandardCharsets.UTF_8);
    }
}
