/** The one door to the rules: deciding, recording, reading, replaying and searching. */
@NullMarked
package allot.decisions;

import org.jspecify.annotations.NullMarked;
