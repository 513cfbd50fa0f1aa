/** The form for a case's facts, made from the plan's schema. */
@NullMarked
package allot.web.form;

import org.jspecify.annotations.NullMarked;
