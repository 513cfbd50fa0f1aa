/** The pages on which a lawyer gives an own plan's examples their answers, and sees whether the plan agrees. */
@NullMarked
package allot.web.examples;

import org.jspecify.annotations.NullMarked;
