/** The keys and parameters of the pages' own texts. The words are in {@code src/main/resources/messages}. */
@NullMarked
package allot.web.messages;

import org.jspecify.annotations.NullMarked;
