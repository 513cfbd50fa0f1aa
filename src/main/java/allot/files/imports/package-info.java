/** Turns the files that people have into facts: lists of participants, and share prices. */
@NullMarked
package allot.files.imports;

import org.jspecify.annotations.NullMarked;
