package io.github.gjsp.problem;

/**
 * The half-open span of ticks {@code [from, to)}.
 *
 * @param from the first tick in it
 * @param to the first tick after it
 */
public record Span(long from, long to) {
    @Override
    public String toString() {
        return "[" + from + ", " + to + ")";
    }
}
