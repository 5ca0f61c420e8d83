package io.github.gjsp.problem;

/** A machine on which an operation may run, with its duration there: {@code on("Mill", 17)}. */
public final class Option {
    final String machine;
    final long duration;

    private Option(String machine, long duration) {
        this.machine = machine;
        this.duration = duration;
    }

    /** The option to run on {@code machine} for {@code duration} ticks. */
    public static Option on(String machine, long duration) {
        return new Option(machine, duration);
    }
}
