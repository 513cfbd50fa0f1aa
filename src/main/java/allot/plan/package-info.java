/** A plan's files as values, and the revisions that hold them. Nothing here evaluates a rule. */
@NullMarked
package allot.plan;

import org.jspecify.annotations.NullMarked;
