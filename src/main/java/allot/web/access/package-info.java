/** The pages that let people in, and those on which an admin says who may come. */
@NullMarked
package allot.web.access;

import org.jspecify.annotations.NullMarked;
