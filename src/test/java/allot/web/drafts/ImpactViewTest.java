package allot.web.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.review.Impact;
import allot.base.Language;
import allot.web.Page;
import io.quarkus.qute.Engine;
import io.quarkus.qute.ReflectionValueResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A browser cannot be sure to meet a run before its end, so this draws one that stands still. */
class ImpactViewTest {
    @Test
    void anUnfinishedRunShowsItsProgressAndAsksForMoreInsteadOfGivingTotals() throws IOException {
        Impact running = new Impact(false, 10_000, 2_500, 7, 0, 0, 0, 90, List.of());

        String html = Engine.builder()
                .addDefaults()
                .addValueResolver(new ReflectionValueResolver())
                .build()
                .parse(Files.readString(Path.of("src/main/resources/templates/draft/impact.html")))
                .data("page", new Page(Language.EN, null, "", false, "", ""))
                .data("view", Map.of("address", "/drafts/7", "body", new ImpactView(running, 0, List.of())))
                .render();

        assertThat(html)
                .contains("data-awaits=\"/drafts/7/impact\"", "2,500 of 10,000", "value=\"2500\" max=\"10000\"")
                .contains("Changed so far: 7.")
                .doesNotContain("impact-totals");
    }
}
