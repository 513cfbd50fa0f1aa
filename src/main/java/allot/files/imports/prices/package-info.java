/** Files of share quotes, read into a mean price. */
@NullMarked
package allot.files.imports.prices;

import org.jspecify.annotations.NullMarked;
