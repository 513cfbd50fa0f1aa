/** The Word templates of a draft: adding, removing, previewing and reviewing them. */
@NullMarked
package allot.authoring.documents;

import org.jspecify.annotations.NullMarked;
