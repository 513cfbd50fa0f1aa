package allot.web;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/**
 * Qute's own loop, joined into one string as soon as it ends. Qute keeps a node for each value and tag until the whole
 * page is drawn, which for a form of 5,000 people takes several times the memory of its text.
 */
class CompactLoops {
    void install(@Observes EngineBuilder engine) {
        engine.addSectionHelper(new Factory(new LoopSectionHelper.Factory()));
    }

    /** Qute's own rendering grows a buffer by doubling, and then copies it. */
    static String rendered(TemplateInstance template) {
        List<String> texts = new ArrayList<>();
        try {
            template.consume(texts::add).toCompletableFuture().join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return String.join("", texts);
    }

    private record Factory(LoopSectionHelper.Factory loops) implements SectionHelperFactory<SectionHelper> {
        @Override
        public List<String> getDefaultAliases() {
            return loops.getDefaultAliases();
        }

        @Override
        public ParametersInfo getParameters() {
            return loops.getParameters();
        }

        @Override
        public List<String> getBlockLabels() {
            return loops.getBlockLabels();
        }

        @Override
        public Scope initializeBlock(Scope outer, BlockInfo block) {
            return loops.initializeBlock(outer, block);
        }

        @Override
        public SectionHelper initialize(SectionInitContext section) {
            SectionHelper loop = loops.initialize(section);
            return context -> loop.resolve(context).thenApply(Joined::new);
        }
    }

    private static final class Joined extends ResultNode {
        private final String text;

        Joined(ResultNode parts) {
            List<String> texts = new ArrayList<>();
            parts.process(texts::add);
            text = String.join("", texts);
        }

        @Override
        public void process(Consumer<String> page) {
            page.accept(text);
        }
    }
}
