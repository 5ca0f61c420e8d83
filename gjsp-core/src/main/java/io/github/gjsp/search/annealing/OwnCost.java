package io.github.gjsp.search.annealing;

import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.problem.Term;
import org.jspecify.annotations.Nullable;

/** The cost of a run that has to be worked out from all the times, so that no move can be priced by the jobs that it touches. */
public final class OwnCost {
    private static final double BUSY_OF_MAX_LOAD = 5;

    /** The cost of the times that were judged last. */
    public long cost;

    public final Thermostat thermostat;
    private final FlatObjective objective;
    private final TaskTimes times;
    private final double busyWeight;
    private double keptEnergy;

    private OwnCost(FlatObjective objective, SearchContext search, TaskTimes times, Thermostat thermostat) {
        this.objective = objective;
        this.times = times;
        this.thermostat = thermostat;
        busyWeight = search.hasOwnObjective()
                ? 0
                : BUSY_OF_MAX_LOAD * (double) times.graph().rules().weight(Term.MAX_LOAD);
    }

    /** Null where the run has no flat objective. {@code times} is a view of the search's own arrays. */
    public static @Nullable OwnCost ofFlat(SearchContext search, TaskTimes times, Thermostat thermostat) {
        return search.flatObjective()
                .map(flat -> new OwnCost(flat, search, times, thermostat))
                .orElse(null);
    }

    /** One that decodes each schedule with the run's decoder, which is slow but right for any objective. */
    public static OwnCost ofDecoded(SearchContext search, TaskTimes times, Thermostat thermostat) {
        return new OwnCost(trial -> search.cost(trial.toChromosome()), search, times, thermostat);
    }

    /** Takes the times as they stand for those that are kept. */
    public void reset() {
        keptEnergy = energy();
    }

    /** Whether the times as they stand raise the energy by at most this much, in which case they are kept. */
    public boolean accepts(double allowance) {
        double trial = energy();
        boolean kept = trial - keptEnergy <= allowance;
        thermostat.observe(trial - keptEnergy, kept);
        keptEnergy = kept ? trial : keptEnergy;
        return kept;
    }

    /** Judges the times as they stand. Under the greatest load it adds the 8-norm of all, which falls when any busy machine is relieved. */
    private double energy() {
        cost = objective.evaluate(times);
        double sum = 0;
        for (int machine = 0; busyWeight > 0 && machine < times.graph().machineCount(); machine++) {
            double square = (double) times.load(machine) * (double) times.load(machine);
            sum += square * square * square * square;
        }
        return (double) cost + busyWeight * Math.sqrt(Math.sqrt(Math.sqrt(sum)));
    }
}
