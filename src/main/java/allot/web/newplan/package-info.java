/** The pages that start a new plan, and those that later give one a period, amend it or retire it. */
@NullMarked
package allot.web.newplan;

import org.jspecify.annotations.NullMarked;
