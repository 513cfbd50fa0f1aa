/** Every way to change a draft. */
@NullMarked
package allot.authoring.edit;

import org.jspecify.annotations.NullMarked;
