package io.github.gjsp.timetable;

/**
 * The last thing that a task had to wait for.
 *
 * @param constraint what made it ready last
 * @param until when that let it start
 * @param start when the calendar then let it start
 */
public record Delay(Constraint constraint, long until, long start) {
    /** What can hold up a task, besides the calendar. */
    public enum Constraint {
        /** It was ready at tick 0. */
        NONE,
        /** A release, or a predecessor with its lag. */
        JOBS,
        /** The task before it on its machine. */
        MACHINE,
        /** The changeover before it. */
        SETUP
    }
}
