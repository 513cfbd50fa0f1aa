/** The pages that decide a case, explain a decision and find one. */
@NullMarked
package allot.web.decisions;

import org.jspecify.annotations.NullMarked;
