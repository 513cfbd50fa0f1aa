/** The routes that edit, review and publish a plan. */
@NullMarked
package allot.api.drafts;

import org.jspecify.annotations.NullMarked;
