package allot.engine;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drools.io.ByteArrayResource;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNMessage;
import org.kie.dmn.api.core.DMNModel;
import org.kie.dmn.api.core.DMNResult;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.api.core.event.AfterEvaluateDecisionTableEvent;
import org.kie.dmn.api.core.event.DMNRuntimeEventListener;
import org.kie.dmn.core.compiler.RuntimeModeOption;
import org.kie.dmn.core.compiler.RuntimeTypeCheckOption;
import org.kie.dmn.core.impl.DMNRuntimeImpl;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;

/** One table in Drools' DMN engine, in strict mode with type checks on. */
final class CompiledTable {
    private static final String MATCHED = "matched";

    private final DMNRuntime runtime;
    private final DMNModel model;

    /** @param rows the indexes of the rows that matched, from 0 */
    record Answer(List<Integer> rows, @Nullable Object result, List<String> messages) {}

    CompiledTable(String id, String dmn) {
        runtime = DMNRuntimeBuilder.fromDefaults()
                .buildConfiguration()
                .fromResources(List.of(new ByteArrayResource(dmn.getBytes(StandardCharsets.UTF_8), "UTF-8")))
                .getOrElseThrow(e -> Undecidable.in(id, "%s", "%s", e.toString()));
        model = runtime.getModels().get(0);
        if (!model.getMessages().isEmpty()) {
            throw Undecidable.in(id, "%s", "%s", model.getMessages().get(0).getText());
        }
        ((DMNRuntimeImpl) runtime).setOption(new RuntimeModeOption(RuntimeModeOption.MODE.STRICT));
        ((DMNRuntimeImpl) runtime).setOption(new RuntimeTypeCheckOption(true));
        runtime.addListener(new DMNRuntimeEventListener() {
            @Override
            public void afterEvaluateDecisionTable(AfterEvaluateDecisionTableEvent event) {
                if (event.getResult().getContext().getMetadata().get(MATCHED) instanceof Matched matched
                        && event.getMatches() != null) {
                    event.getMatches().forEach(row -> matched.rows().add(row - 1));
                }
            }
        });
    }

    Answer evaluate(Map<String, Object> inputs) {
        Matched matched = new Matched(new ArrayList<>());
        DMNContext context = runtime.newContext();
        inputs.forEach(
                (name, value) -> context.set(name, value instanceof Long count ? BigDecimal.valueOf(count) : value));
        context.getMetadata().set(MATCHED, matched);
        DMNResult result = runtime.evaluateAll(model, context);
        return new Answer(
                matched.rows(),
                result.getDecisionResults().get(0).getResult(),
                result.getMessages().stream().map(DMNMessage::getText).toList());
    }

    private record Matched(List<Integer> rows) {}
}
