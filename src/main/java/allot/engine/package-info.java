/** Facts and a revision in, a decision out. It knows no plan, and it is the only package that imports Drools. */
@NullMarked
package allot.engine;

import org.jspecify.annotations.NullMarked;
