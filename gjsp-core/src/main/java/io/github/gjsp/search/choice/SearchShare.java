package io.github.gjsp.search.choice;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.genetic.TaskTimes;
import java.util.Optional;

/** A part of one call of an improver, for one of several searches in a row. */
record SearchShare(SearchContext whole, double ofSteps, double ofTimeLeft, boolean seesObjective, double began)
        implements SearchContext {
    /** A search that does not see the run's objective minimises the problem's, for which the run's goal means nothing. */
    SearchShare(SearchContext whole, double ofSteps, double ofTimeLeft, boolean seesObjective) {
        this(whole, ofSteps, ofTimeLeft, seesObjective, whole.timeSpent());
    }

    @Override
    public long steps() {
        return (long) Math.ceil(ofSteps * (double) whole.steps());
    }

    @Override
    public long goal() {
        return seesObjective ? whole.goal() : 0;
    }

    @Override
    public boolean shouldStop() {
        return whole.shouldStop() || timeSpent() >= 1;
    }

    @Override
    public double timeSpent() {
        return Math.min(1, began + (whole.timeSpent() - began) / ofTimeLeft);
    }

    @Override
    public double progress() {
        return whole.progress();
    }

    @Override
    public boolean hasOwnObjective() {
        return seesObjective && whole.hasOwnObjective();
    }

    @Override
    public boolean hasOwnDecoder() {
        return seesObjective && whole.hasOwnDecoder();
    }

    @Override
    public Optional<FlatObjective> flatObjective() {
        return seesObjective ? whole.flatObjective() : Optional.empty();
    }

    @Override
    public long cost(Chromosome chromosome) {
        return whole.cost(chromosome);
    }

    @Override
    public void report(Chromosome bestSoFar) {
        whole.report(bestSoFar);
    }

    @Override
    public TaskTimes times(Chromosome chromosome) {
        return whole.times(chromosome);
    }

    @Override
    public void countEvaluations(long count) {
        whole.countEvaluations(count);
    }
}
