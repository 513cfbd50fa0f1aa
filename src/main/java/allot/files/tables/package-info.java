/** Decision tables as typed rows, DMN files and workbooks. */
@NullMarked
package allot.files.tables;

import org.jspecify.annotations.NullMarked;
