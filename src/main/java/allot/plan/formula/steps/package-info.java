/** The formulas of own plans: read from words or FEEL, put into words, checked and compiled. */
@NullMarked
package allot.plan.formula.steps;

import org.jspecify.annotations.NullMarked;
