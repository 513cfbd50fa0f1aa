/** The hash chain: its entries, the revisions and names that it seals, verification, export and erasure. */
@NullMarked
package allot.log;

import org.jspecify.annotations.NullMarked;
