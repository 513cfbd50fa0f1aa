/** The page on which a draft gets its Word templates. */
@NullMarked
package allot.web.documents;

import org.jspecify.annotations.NullMarked;
