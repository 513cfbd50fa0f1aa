/** The register's pages: who holds what, one person, the year's movements, many entries at once, and withdrawal. */
@NullMarked
package allot.web.register;

import org.jspecify.annotations.NullMarked;
