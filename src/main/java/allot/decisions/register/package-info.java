/** Enters decisions in the register, and withdraws them. */
@NullMarked
package allot.decisions.register;

import org.jspecify.annotations.NullMarked;
