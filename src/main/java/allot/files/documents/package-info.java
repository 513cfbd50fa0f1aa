/** A plan's Word templates: how they are kept, what may stand in them, and how a decision fills them. */
@NullMarked
package allot.files.documents;

import org.jspecify.annotations.NullMarked;
