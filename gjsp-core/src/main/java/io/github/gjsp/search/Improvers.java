package io.github.gjsp.search;

import io.github.gjsp.genetic.Improver;
import io.github.gjsp.support.Graphs;

/** The built-in local searches. */
public final class Improvers {
    private Improvers() {}

    /**
     * Tabu search for the makespan. Each step follows one critical path, and moves one of its tasks within its block or
     * to another machine. A large shop is searched one time window after another.
     */
    public static Improver tabuSearch() {
        return Improver.perWorker("tabu search", WindowedTabuSearch::new);
    }

    /**
     * Simulated annealing that knows setups, calendars, fixed tasks and late jobs, for any of the built-in objectives. It
     * moves mostly tasks that the objective hangs on, and retimes only what a move reaches.
     */
    public static Improver floorAnnealing() {
        return Improver.perWorker("shop-floor annealing", FloorAnnealer::new);
    }

    /** Late-acceptance hill climbing with a full decode for each move: slow, but right for any objective or decoder. */
    public static Improver general() {
        return new LateAcceptance();
    }

    /** {@link #general()} for your own objective, {@link #tabuSearch()} for a plain makespan, else {@link #floorAnnealing()}. */
    public static Improver automatic() {
        return Improver.perWorker("automatic improver", graph -> {
            Improver special = (Graphs.isPlainMakespan(graph) ? tabuSearch() : floorAnnealing()).forWorker(graph);
            return (start, search, random) ->
                    (search.hasOwnObjective() ? general() : special).improve(start, search, random);
        });
    }
}
