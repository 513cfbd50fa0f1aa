/** Checks of the log as people run them: in the background, and from where the last one ended. */
@NullMarked
package allot.log.verification;

import org.jspecify.annotations.NullMarked;
