/** The one bound on the memory and the time that work may take, so that no caller can stop the others. */
@NullMarked
package allot.capacity;

import org.jspecify.annotations.NullMarked;
