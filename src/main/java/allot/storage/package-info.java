/** The database: its connections, migrations and transactions. */
@NullMarked
package allot.storage;

import org.jspecify.annotations.NullMarked;
