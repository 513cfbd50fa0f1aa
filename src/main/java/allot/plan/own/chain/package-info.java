/** One kind of decision of an own plan, checked and compiled: its values, its lists and its steps in their order. */
@NullMarked
package allot.plan.own.chain;

import org.jspecify.annotations.NullMarked;
