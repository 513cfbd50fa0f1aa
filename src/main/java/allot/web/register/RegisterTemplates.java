package allot.web.register;

import allot.engine.movements.Split;
import allot.register.ledger.Balances;
import allot.web.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.time.LocalDate;
import java.util.List;

/** The templates of the register. */
@CheckedTemplate(basePath = "register", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class RegisterTemplates {

    private RegisterTemplates() {}

    static native TemplateInstance overview(Page page, RegisterFrame<OverviewPage.RegisterOverview> view);

    static native TemplateInstance person(Page page, RegisterFrame<PersonPage.HolderView> view);

    static native TemplateInstance year(Page page, RegisterFrame<MovementPages.YearView> view);

    static native TemplateInstance lines(Page page, RegisterFrame<MovementPages.LinesView> view);

    static native TemplateInstance withdrawal(Page page, WithdrawalPage.WithdrawalView view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance splits(Page page, List<Split> splits);

    static native TemplateInstance crumbs(Page page, RegisterFrame<?> view);

    static native TemplateInstance balances(
            Page page, RegisterFrame<?> view, Balances units, LocalDate on, String whose);

    static native TemplateInstance timeline(Page page, RegisterFrame<?> view, List<LineView> lines);

    static native TemplateInstance prospect(Page page, ProspectView prospect, boolean changes);

    static native TemplateInstance changes(Page page, ProspectView prospect);
}
