/** Who is calling: people and systems, their roles and their tokens. */
@NullMarked
package allot.access;

import org.jspecify.annotations.NullMarked;
