/** The Ed25519 keys that sign the log. */
@NullMarked
package allot.log.keys;

import org.jspecify.annotations.NullMarked;
