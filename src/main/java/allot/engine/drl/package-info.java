/**
 * The only Java types that DRL sees. Stored revisions compile against them for ever: add to them if you must, and never
 * change or remove anything.
 */
@NullMarked
package allot.engine.drl;

import org.jspecify.annotations.NullMarked;
