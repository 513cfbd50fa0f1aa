/** What the imports of rosters and of prices share: finding a table in a sheet, and saying how it was read. */
@NullMarked
package allot.files.imports;

import org.jspecify.annotations.NullMarked;
