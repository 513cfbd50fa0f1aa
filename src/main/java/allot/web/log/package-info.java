/** The log's page, and its check as any page shows it. */
@NullMarked
package allot.web.log;

import org.jspecify.annotations.NullMarked;
