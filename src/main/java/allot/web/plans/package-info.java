/** The pages that describe a plan as it stands now. */
@NullMarked
package allot.web.plans;

import org.jspecify.annotations.NullMarked;
