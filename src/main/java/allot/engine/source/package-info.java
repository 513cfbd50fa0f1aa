/** DRL as it is written, read by Drools' parser: what a rule asks for and calls, whether or not it ever fires. */
@NullMarked
package allot.engine.source;

import org.jspecify.annotations.NullMarked;
