/** An own plan's examples: the cases whose answers its lawyer gives, and further cases to ask about. */
@NullMarked
package allot.authoring.examples;

import org.jspecify.annotations.NullMarked;
