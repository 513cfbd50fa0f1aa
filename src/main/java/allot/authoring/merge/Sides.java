package allot.authoring.merge;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing as it was, and as each of two people left it. It is null where it is absent. */
record Sides<T>(@Nullable T was, @Nullable T mine, @Nullable T theirs) {
    /** The same part of each side. */
    <R> Sides<R> map(Function<T, @Nullable R> part) {
        return new Sides<>(
                was == null ? null : part.apply(was),
                mine == null ? null : part.apply(mine),
                theirs == null ? null : part.apply(theirs));
    }

    /** Each side together with the same side of something else. */
    <U, R> Sides<R> with(Sides<U> other, BiFunction<T, U, R> both) {
        return new Sides<>(
                was == null || other.was == null ? null : both.apply(was, other.was),
                mine == null || other.mine == null ? null : both.apply(mine, other.mine),
                theirs == null || other.theirs == null ? null : both.apply(theirs, other.theirs));
    }

    /** Each side that is there. */
    List<T> present() {
        return Stream.of(was, mine, theirs).filter(Objects::nonNull).toList();
    }

    boolean isEverywhere() {
        return was != null && mine != null && theirs != null;
    }

    boolean collide() {
        return !Objects.equals(mine, was) && !Objects.equals(theirs, was) && !Objects.equals(mine, theirs);
    }

    /** The side that changed it, where they do not collide. */
    @Nullable
    T changed() {
        return Objects.equals(mine, was) || Objects.equals(mine, theirs) ? theirs : mine;
    }
}
