package io.github.gjsp.testkit;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.problem.Problem;

/** Lets an improver make so many steps, outside any run. */
record LoneSearch(Problem shop, Decoder decoder, long steps) implements SearchContext {
    @Override
    public long goal() {
        return 0;
    }

    @Override
    public boolean shouldStop() {
        return false;
    }

    @Override
    public double timeSpent() {
        return 0;
    }

    @Override
    public double progress() {
        return 0;
    }

    @Override
    public boolean hasOwnObjective() {
        return false;
    }

    @Override
    public long cost(Chromosome chromosome) {
        return times(chromosome).objective();
    }

    @Override
    public TaskTimes times(Chromosome chromosome) {
        long[] starts = new long[chromosome.size()];
        Chromosome staffed = decoder.decodeWithResources(chromosome, starts);
        return new ScheduleTimes(staffed, starts, staffed.toSchedule(shop, starts));
    }
}
