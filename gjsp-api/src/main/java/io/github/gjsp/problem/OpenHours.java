package io.github.gjsp.problem;

/** When a machine is open, before its downtime is taken off. */
sealed interface OpenHours permits ShiftPattern, AdjustedShifts {
    long workBefore(long time);

    /** The earliest time with this much work, which is positive, before it. */
    long timeOfWork(long work);

    long nextBreak(long time);

    /** The time from which the hours repeat for ever. */
    long regularFrom();
}
