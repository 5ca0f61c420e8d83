package io.github.gjsp.problem;

import java.util.List;

/**
 * A pattern of working time that repeats for ever from tick 0.
 *
 * @param period the length of the pattern
 * @param open the working spans within one period; spans that touch, also across its end, are one stretch
 */
public record Shifts(long period, List<Span> open) {
    /** Copies the spans. */
    public Shifts {
        open = List.copyOf(open);
    }
}
