/** Takes the steps of an own plan: their values, their trace, and the facts that the common rules go on from. */
@NullMarked
package allot.engine.steps;

import org.jspecify.annotations.NullMarked;
