/** How a plan changes: drafts, their edits, their review, and approval by a second person. */
@NullMarked
package allot.authoring;

import org.jspecify.annotations.NullMarked;
