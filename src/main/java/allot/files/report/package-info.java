/** A decision as files to keep or hand on: a PDF report, a workbook of the awards, a calendar of the deadlines. */
@NullMarked
package allot.files.report;

import org.jspecify.annotations.NullMarked;
