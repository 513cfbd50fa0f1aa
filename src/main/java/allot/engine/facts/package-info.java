/** Checks a request's facts against their schema, and says for every fault where it is and what would be right. */
@NullMarked
package allot.engine.facts;

import org.jspecify.annotations.NullMarked;
