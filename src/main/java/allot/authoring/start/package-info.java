/** Starts the draft of a new plan from a pattern, or as a copy of another plan. */
@NullMarked
package allot.authoring.start;

import org.jspecify.annotations.NullMarked;
