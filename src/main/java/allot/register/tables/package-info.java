/** The register as a projection of the log: its tables, how entries are added to them, and their check. */
@NullMarked
package allot.register.tables;

import org.jspecify.annotations.NullMarked;
