/** The forms that lead to an entry in the register: one person's, a change to a standing decision, and a round of many. */
@NullMarked
package allot.web.register.entering;

import org.jspecify.annotations.NullMarked;
