/** Three-way merges of revisions, and their conflicts. */
@NullMarked
package allot.authoring.merge;

import org.jspecify.annotations.NullMarked;
