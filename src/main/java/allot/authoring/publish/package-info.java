/** How a revision becomes current: by approval or by deployment. */
@NullMarked
package allot.authoring.publish;

import org.jspecify.annotations.NullMarked;
