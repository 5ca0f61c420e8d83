package io.github.gjsp.search;

import io.github.gjsp.genetic.Improver;
import io.github.gjsp.search.choice.AutomaticSearch;
import io.github.gjsp.search.choice.SearchChoice;
import io.github.gjsp.search.lateacceptance.LateAcceptance;
import io.github.gjsp.search.workers.WorkerTabuSearch;

/** The built-in local searches. */
public final class Improvers {
    private Improvers() {}

    /**
     * Tabu search for the makespan. Each step follows one critical path, and moves one of its tasks within its block or to
     * another machine, with any of its workers. A large shop is searched one time window after another.
     */
    public static Improver tabuSearch() {
        return Improver.perWorker(
                "tabu search",
                graph -> (WorkerTabuSearch.suits(graph) ? SearchChoice.WORKERS : SearchChoice.TABU)
                        .create(graph, false));
    }

    /**
     * Simulated annealing under all the rules of a shop, for any of the built-in objectives. In a shop of machines alone it moves
     * mostly tasks that the objective hangs on, and retimes what they push. A shop with people gets {@link #plantSearch()}.
     */
    public static Improver floorAnnealing() {
        return Improver.perWorker(
                "shop-floor annealing", graph -> SearchChoice.annealing(graph).create(graph, false));
    }

    /** {@link #floorAnnealing()} of several schedules where there is time for them, of which the better ones displace the worse. */
    public static Improver populationAnnealing() {
        return Improver.perWorker(
                "population annealing", graph -> SearchChoice.annealing(graph).create(graph, true));
    }

    /**
     * Simulated annealing of a timetable, for every mix of rules and every objective. A move lifts a few tasks or jobs and puts them
     * back, into gaps or pushing others aside. Against the clock, if the population has no more individuals than there are threads, all the threads
     * work on the best of them, unless the objective is your own.
     */
    public static Improver plantSearch() {
        return Improver.perWorker("plant search", graph -> SearchChoice.PLANT.create(graph, true));
    }

    /** Late-acceptance hill climbing with a full decode for each move: slow, but right for any objective or decoder. */
    public static Improver lateAcceptance() {
        return new LateAcceptance();
    }

    /**
     * {@link #tabuSearch()} for a plain makespan, {@link #populationAnnealing()} for other shops of machines alone, and
     * {@link #plantSearch()} where rules mix. For your own objective, or one with the machines' loads, that search is followed by an
     * annealing that prices each move by it; or by {@link #lateAcceptance()}, if it needs a schedule or the decoder is your own.
     */
    public static Improver automatic() {
        return Improver.perWorker("automatic improver", AutomaticSearch::new);
    }
}
