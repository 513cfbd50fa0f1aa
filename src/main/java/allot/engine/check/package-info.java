/** What must hold of a plan before it may decide: citations, words, complete tables and passing scenarios. */
@NullMarked
package allot.engine.check;

import org.jspecify.annotations.NullMarked;
