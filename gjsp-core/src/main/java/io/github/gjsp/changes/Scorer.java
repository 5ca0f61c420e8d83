package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.schedule.Schedule;

/** A solver's decoder and objective, for one thread. */
public interface Scorer {
    long cost(Chromosome chromosome);

    long cost(Schedule schedule);

    /** The times of the chromosome that was scored last. */
    TaskTimes times();

    /** Its starts. */
    long[] starts();

    /** That chromosome, with the resources and batches that the decoder chose. */
    Chromosome decoded();

    /** Whether the decoder keeps only the problem's rules, so that a schedule need not come from it. */
    boolean hasBuiltInDecoder();

    boolean hasOwnObjective();
}
