/** A DMN file from another tool, read as an own plan with one kind of decision. */
@NullMarked
package allot.files.dmn;

import org.jspecify.annotations.NullMarked;
