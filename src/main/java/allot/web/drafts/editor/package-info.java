/** The editor of a draft's tables. */
@NullMarked
package allot.web.drafts.editor;

import org.jspecify.annotations.NullMarked;
