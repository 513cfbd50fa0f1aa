/** The start page and the search page: lists of recorded decisions. */
@NullMarked
package allot.web.search;

import org.jspecify.annotations.NullMarked;
