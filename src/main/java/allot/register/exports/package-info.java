/** The register as files: workbooks, a calendar, and one person's statement. */
@NullMarked
package allot.register.exports;

import org.jspecify.annotations.NullMarked;
