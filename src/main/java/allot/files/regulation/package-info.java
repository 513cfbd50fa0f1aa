/** A regulation's text, pasted or in a Word file, split into clauses by its own numbering. */
@NullMarked
package allot.files.regulation;

import org.jspecify.annotations.NullMarked;
