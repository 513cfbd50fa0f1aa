/** The register's routes, and the feed of changes that other systems follow. */
@NullMarked
package allot.api.register;

import org.jspecify.annotations.NullMarked;
