/** What a formula computes with: exact fractions, a calendar, and the fault of a value that cannot be worked out. */
@NullMarked
package allot.plan.formula.values;

import org.jspecify.annotations.NullMarked;
