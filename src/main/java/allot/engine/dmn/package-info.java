/** Runs one table on Drools' decision-table engine and FEEL interpreter. */
@NullMarked
package allot.engine.dmn;

import org.jspecify.annotations.NullMarked;
