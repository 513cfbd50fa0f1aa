/** Runs one table on Drools' decision-table engine. */
@NullMarked
package allot.engine.dmn;

import org.jspecify.annotations.NullMarked;
