/** The commands of the jar. None but the bare one starts a server. */
@NullMarked
package allot.cli;

import org.jspecify.annotations.NullMarked;
