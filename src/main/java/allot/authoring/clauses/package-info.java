/** A draft's clauses as a whole: entering a regulation, and what cites each part of it. */
@NullMarked
package allot.authoring.clauses;

import org.jspecify.annotations.NullMarked;
