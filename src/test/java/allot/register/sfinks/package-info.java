/** The Sfinks programme, run through the register. */
@NullMarked
package allot.register.sfinks;

import org.jspecify.annotations.NullMarked;
