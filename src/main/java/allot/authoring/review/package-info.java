/** What an approver reads: changes, findings, scenarios and the impact on recorded decisions. */
@NullMarked
package allot.authoring.review;

import org.jspecify.annotations.NullMarked;
