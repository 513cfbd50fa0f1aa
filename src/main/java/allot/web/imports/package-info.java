/** The uploads of the form for a case's facts. */
@NullMarked
package allot.web.imports;

import org.jspecify.annotations.NullMarked;
