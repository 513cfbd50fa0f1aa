package allot.web;

import allot.plan.Plan;

/** The view of any page that links to a plan's clauses. */
public interface AboutPlan {

    Plan plan();
}
