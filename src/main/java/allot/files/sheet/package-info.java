/** Reads CSV, XLSX and XLS files into cells, and what people type into numbers and days. */
@NullMarked
package allot.files.sheet;

import org.jspecify.annotations.NullMarked;
