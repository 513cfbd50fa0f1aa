/** Drafts that Allot fills in: a new plan from a pattern or as a copy of another, a further period, a retirement. */
@NullMarked
package allot.authoring.start;

import org.jspecify.annotations.NullMarked;
