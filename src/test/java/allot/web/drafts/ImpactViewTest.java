package allot.web.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.review.Impact;
import allot.base.Language;
import allot.web.Page;
import allot.web.drafts.DraftFrame.DraftView;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A browser cannot be sure to meet a run before its end, so this draws one that stands still. */
@QuarkusTest
class ImpactViewTest {
    @Test
    void anUnfinishedRunShowsItsProgressAndAsksForMoreInsteadOfGivingTotals() {
        Impact running = new Impact(false, 10_000, 2_500, 7, 0, 0, 0, 90, List.of(), 0, List.of());

        Page page = new Page(Language.EN, null, "", false, false, "", "");
        DraftView<ImpactView> view = new DraftView<>(
                null, null, "/drafts/7", false, false, null, new ImpactView(running, 0, List.of(), null));
        String html = DraftTemplates.impactAlone(page, view).render();

        assertThat(html)
                .contains("data-awaits=\"/drafts/7/impact\"", "2,500 of 10,000", "value=\"2500\" max=\"10000\"")
                .contains("Changed so far: 7.")
                .doesNotContain("impact-totals");
    }
}
