/** A whole own plan as one workbook, in and out. */
@NullMarked
package allot.files.plans;

import org.jspecify.annotations.NullMarked;
