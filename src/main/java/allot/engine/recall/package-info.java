/** Adds what the register knows to a decision's facts, before it is evaluated. */
@NullMarked
package allot.engine.recall;

import org.jspecify.annotations.NullMarked;
