/** Decision tables as lawyers type them: cells in plain words, and workbooks that hold them. */
@NullMarked
package allot.files.tables;

import org.jspecify.annotations.NullMarked;
