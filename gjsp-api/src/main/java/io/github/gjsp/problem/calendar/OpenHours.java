package io.github.gjsp.problem.calendar;

import io.github.gjsp.problem.WorkingTime;

/** When a machine is open, before its downtime is taken off. */
sealed interface OpenHours permits ShiftPattern, AdjustedShifts {
    long workBefore(long time);

    /** The earliest time with this much work, which is positive, before it. */
    long timeOfWork(long work);

    long nextBreak(long time);

    /** The next tick at which an overtime begins or ends, or the clock changes; or {@link WorkingTime#NEVER}. */
    long nextException(long time);

    /** The time from which the hours repeat for ever. */
    long regularFrom();
}
