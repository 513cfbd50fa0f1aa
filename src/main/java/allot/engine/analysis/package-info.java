/** Questions that other evaluations of a case answer: what if, how near each threshold was, and payout curves. */
@NullMarked
package allot.engine.analysis;

import org.jspecify.annotations.NullMarked;
