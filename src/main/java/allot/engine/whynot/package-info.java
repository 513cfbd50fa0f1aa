/** Why a row or a forfeiture rule did not fire. */
@NullMarked
package allot.engine.whynot;

import org.jspecify.annotations.NullMarked;
