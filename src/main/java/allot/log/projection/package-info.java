/** Tables that are worked out from the log's entries, each with a version, and can be checked and rebuilt. */
@NullMarked
package allot.log.projection;

import org.jspecify.annotations.NullMarked;
