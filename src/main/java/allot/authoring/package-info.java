/** Drafts of a plan: starting, storing and finding them. */
@NullMarked
package allot.authoring;

import org.jspecify.annotations.NullMarked;
