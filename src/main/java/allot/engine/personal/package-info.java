/** One person's part of a decision, which tells nothing of anyone else, and their reason in brief. */
@NullMarked
package allot.engine.personal;

import org.jspecify.annotations.NullMarked;
