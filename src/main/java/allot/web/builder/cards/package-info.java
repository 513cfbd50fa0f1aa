/** The entries of an own plan as the pages show them: with their links, their faults and their values in an example. */
@NullMarked
package allot.web.builder.cards;

import org.jspecify.annotations.NullMarked;
