/** A case's form, its trial and its recording. What a decision looks like is in {@code web.decisions}. */
@NullMarked
package allot.web.deciding;

import org.jspecify.annotations.NullMarked;
