/** Decision tables as values: the part of FEEL that a cell may hold, DMN 1.3 in and out, gaps and overlaps. */
@NullMarked
package allot.plan.table;

import org.jspecify.annotations.NullMarked;
