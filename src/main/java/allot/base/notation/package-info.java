/** Numbers, days and words as people type them, in Polish or English. */
@NullMarked
package allot.base.notation;

import org.jspecify.annotations.NullMarked;
