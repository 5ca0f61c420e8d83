package io.github.gjsp.problem;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A machine on which an operation may run, with its duration there: {@code on("Mill", 17)}. */
public final class Option {
    final String machine;
    private final long ticks;
    private final @Nullable Duration length;

    private Option(String machine, long ticks, @Nullable Duration length) {
        this.machine = machine;
        this.ticks = ticks;
        this.length = length;
    }

    /** The option to run on {@code machine} for {@code duration} ticks. */
    public static Option on(String machine, long duration) {
        return new Option(machine, duration, null);
    }

    /** The option to run on {@code machine} for this long, by the problem's clock. */
    public static Option on(String machine, Duration duration) {
        return new Option(machine, 0, requireNonNull(duration, "duration"));
    }

    long ticks(@Nullable PlantClock clock) {
        return length == null ? ticks : BuilderChecks.clock(clock).ticks(length);
    }

    /** Equal options have the same machine and duration. Ticks never equal a {@code Duration}, since that takes a clock. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option that
                && Objects.equals(machine, that.machine)
                && ticks == that.ticks
                && Objects.equals(length, that.length);
    }

    @Override
    public int hashCode() {
        return Objects.hash(machine, ticks, length);
    }

    @Override
    public String toString() {
        return "on " + machine + " for " + (length == null ? Long.toString(ticks) : length.toString());
    }
}
