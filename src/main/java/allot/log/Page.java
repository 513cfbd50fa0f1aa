package allot.log;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decisions, newest first.
 *
 * @param next the {@code after} that gives the following page; null on the last
 */
public record Page(List<Summary> items, @Nullable String next) {}
