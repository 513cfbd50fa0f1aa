/** What is read from a register: who holds what on a day, what moved between two days, and what falls due. */
@NullMarked
package allot.register.reports;

import org.jspecify.annotations.NullMarked;
