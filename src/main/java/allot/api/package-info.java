/** The HTTP API and the wiring of the service. It is thin, and nothing depends on it. */
@NullMarked
package allot.api;

import org.jspecify.annotations.NullMarked;
