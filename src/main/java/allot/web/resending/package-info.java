/** What lets every form be sent again: it is done only once, and nothing typed is lost to a session that has ended. */
@NullMarked
package allot.web.resending;

import org.jspecify.annotations.NullMarked;
