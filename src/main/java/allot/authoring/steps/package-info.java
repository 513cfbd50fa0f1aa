/** Building an own plan in a draft, one fact, step or table at a time. */
@NullMarked
package allot.authoring.steps;

import org.jspecify.annotations.NullMarked;
