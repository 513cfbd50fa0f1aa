/** The pages on which legal staff enter a regulation's clauses, and see what cites each. */
@NullMarked
package allot.web.clauses;

import org.jspecify.annotations.NullMarked;
