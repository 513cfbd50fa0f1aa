/** The database, the hash chain in it, and the decisions and revisions that the chain records. */
@NullMarked
package allot.log;

import org.jspecify.annotations.NullMarked;
