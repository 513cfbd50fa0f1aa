/** Compiles DRL, and makes the types and facts that it sees. */
@NullMarked
package allot.engine.drools;

import org.jspecify.annotations.NullMarked;
