/** Typed views of a decision. Each wraps the stored JSON, so that what is read is what was hashed. */
@NullMarked
package allot.engine.decision;

import org.jspecify.annotations.NullMarked;
