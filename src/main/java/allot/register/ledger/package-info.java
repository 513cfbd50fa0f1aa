/** The register's arithmetic: movements and splits in, balances out. It knows no database and no plan. */
@NullMarked
package allot.register.ledger;

import org.jspecify.annotations.NullMarked;
