/** The pages on which a lawyer builds an own plan: its settings, its facts and its steps. */
@NullMarked
package allot.web.builder;

import org.jspecify.annotations.NullMarked;
