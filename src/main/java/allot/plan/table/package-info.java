/** Decision tables as values: DMN in and out, gaps and overlaps. */
@NullMarked
package allot.plan.table;

import org.jspecify.annotations.NullMarked;
