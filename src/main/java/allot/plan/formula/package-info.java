/** The lawyers' language of conditions and formulas: reading it, wording it and evaluating it. */
@NullMarked
package allot.plan.formula;

import org.jspecify.annotations.NullMarked;
