/** Finds recorded decisions by their terms, their days and the names in them. */
@NullMarked
package allot.decisions.search;

import org.jspecify.annotations.NullMarked;
