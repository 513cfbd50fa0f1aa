/** A spreadsheet's list of participants, read into facts. */
@NullMarked
package allot.files.imports.roster;

import org.jspecify.annotations.NullMarked;
