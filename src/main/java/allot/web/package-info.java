/** The frame that every page shares: layout, language, error page and the drawing of a table. */
@NullMarked
package allot.web;

import org.jspecify.annotations.NullMarked;
