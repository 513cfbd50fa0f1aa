package allot.web.messages;

import io.quarkus.qute.i18n.MessageBundle;

/** The pages of a plan in force. */
@MessageBundle(value = "plan", locale = "en")
public interface PlanMessages {

    // plan/chart.html

    String chartLabel(String figure);

    String chartExample(String value, String released);

    String chartMillions(String number);

    // plan/clauses.html

    String clausesLead();

    String clausesRules();

    // plan/frame.html

    String frameProposeChange();

    String frameThisPlan();

    String frameOverview();

    String frameRuleUsage();

    String frameHistory();

    // plan/overview.html

    String overviewWorkedExample();

    String overviewInForceFrom();

    String overviewChartsTitle();

    String overviewChartsLead();

    // plan/readings.html

    String readingsLead();

    // plan/scenarios.html

    String scenariosLead();

    String scenariosExpects();

    String scenariosOwnReading();

    String scenariosInvalidFacts();

    String scenariosDecision();

    // plan/tables.html

    String tablesChange();

    String tablesShared();

    // plan/usage.html

    String usageRulesThatHaveFired();

    String usageNeverFired();

    String usageLead();

    String usageOnlyRefuse();

    String usageRulesOfEarlierRevisions();

    // plan/uses.html

    String usesFindRule();

    String usesWhatRuleSays();

    String usesNone();
}
