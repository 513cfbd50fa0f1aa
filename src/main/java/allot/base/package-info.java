/** What every other package shares: the two languages, exact JSON, hashes and refusals. */
@NullMarked
package allot.base;

import org.jspecify.annotations.NullMarked;
