/** Questions about a decision that its rules can answer: why not, what if, and how near each threshold was. */
@NullMarked
package allot.engine.analysis;

import org.jspecify.annotations.NullMarked;
