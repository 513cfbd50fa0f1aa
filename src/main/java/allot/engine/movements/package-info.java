/** What a decision moves in the register, as the rules make it and the log stores it. */
@NullMarked
package allot.engine.movements;

import org.jspecify.annotations.NullMarked;
