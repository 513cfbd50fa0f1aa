/** The pages on which legal staff draft, review and publish a change to a plan. */
@NullMarked
package allot.web.drafts;

import org.jspecify.annotations.NullMarked;
