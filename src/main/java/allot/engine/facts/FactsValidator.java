package allot.engine.facts;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.plan.Field;
import allot.plan.Kind;
import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.keyword.NonValidationKeyword;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Validates the facts of one kind of decision: their spelling, their schema, and how they stand to each other. */
public final class FactsValidator {
    public static final String CODE = "invalid-facts";

    /** Past this many the list helps nobody, and it would cost more than the request did. */
    private static final int MOST_FAULTS = 1000;

    /** The {@code x-} keywords are for {@link Relations} and the engine. */
    private static final Dialect WITH_OUR_KEYWORDS = Dialect.builder(Dialects.getDraft202012())
            .unknownKeywordFactory((keyword, context) -> new NonValidationKeyword(keyword))
            .build();

    private final Field root;
    private final Schema schema;

    public FactsValidator(Kind kind) {
        root = kind.facts();
        schema = SchemaRegistry.withDefaultDialect(WITH_OUR_KEYWORDS).getSchema(kind.schema());
    }

    /** The facts with every decimal as a number, or a refusal that lists their faults. */
    public JsonNode validated(JsonNode facts) {
        Map<String, Bilingual> faults = new LinkedHashMap<>();
        BiConsumer<String, Bilingual> report = (pointer, message) -> {
            if (faults.size() < MOST_FAULTS) {
                faults.putIfAbsent(pointer, message);
            }
        };
        JsonNode read = new FactReader(report).read(root, ImportWarning.takenOut(facts, root, report), "");
        if (faults.size() < MOST_FAULTS) {
            schema.validate(read).forEach(error -> SchemaFaults.report(error, report));
            new Relations(read, Set.copyOf(faults.keySet()), report).check(root, read, "");
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid(
                    CODE,
                    faults.entrySet().stream()
                            .map(fault -> new Fault(fault.getKey(), fault.getValue()))
                            .toList());
        }
        return read;
    }
}
