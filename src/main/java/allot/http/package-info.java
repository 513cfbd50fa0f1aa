/** What every request passes: sign-in, CSRF, headers, limits and problem documents. */
@NullMarked
package allot.http;

import org.jspecify.annotations.NullMarked;
