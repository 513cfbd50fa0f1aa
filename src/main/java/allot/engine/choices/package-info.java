/** Which members of a kind's decisions are one of a closed set of texts, and which texts: read from the plan's files. */
@NullMarked
package allot.engine.choices;

import org.jspecify.annotations.NullMarked;
