/** A company's own plan: its facts and steps as they are stored, and the words and schemas that follow from them. */
@NullMarked
package allot.plan.own;

import org.jspecify.annotations.NullMarked;
