/** Who holds what: the sum of the movements of the entered decisions that stand. */
@NullMarked
package allot.register;

import org.jspecify.annotations.NullMarked;
