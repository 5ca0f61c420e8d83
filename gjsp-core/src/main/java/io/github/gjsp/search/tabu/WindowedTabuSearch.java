package io.github.gjsp.search.tabu;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.MachinePrices;
import io.github.gjsp.support.Scope;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs the tabu search on a whole shop, or on overlapping windows of a large one, so that a step stays cheap. */
public final class WindowedTabuSearch implements Improver {
    private static final int LARGEST_WHOLE_SHOP = 2000;
    private static final int MEAN_WINDOW = 1000;
    private static final int STEPS_PER_WINDOW = 1000;

    /** Setting up a window takes about as long as this many steps. */
    private static final int STEPS_TO_OPEN_A_WINDOW = 100;

    private final Timeline timeline;
    private final double[] prices;
    private final double optionsPerTask;

    public WindowedTabuSearch(TaskGraph graph) {
        timeline = new Timeline(graph);
        prices = IntStream.range(0, graph.machineCount())
                .mapToDouble(MachinePrices.of(graph)::price)
                .toArray();
        optionsPerTask = Graphs.meanOptions(graph);
    }

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        // The search sees only the plain makespan, and perhaps in coarsened times, so the run's own cost decides.
        Chromosome found = shorten(start, search.steps(), search, random);
        return search.cost(found) <= search.cost(start) ? found : start;
    }

    /** The shortest schedule that so many steps find, if the shop had no rules but its routes and machines. */
    public Chromosome shorten(Chromosome start, long steps, SearchContext search, UniformRandomProvider random) {
        TaskGraph graph = timeline.graph;
        long goal = Scope.PLAIN_MAKESPAN.covers(graph) && !search.hasOwnObjective()
                ? search.goal() / graph.rules().weight(Term.MAKESPAN)
                : 0;
        Sweep sweep = new Sweep(timeline, TabuSettings.draw(prices, optionsPerTask, random), goal, search, random);
        timeline.load(start);
        if (start.size() <= LARGEST_WHOLE_SHOP) {
            sweep.searchWindow(0, start.size(), steps);
            timeline.rewind();
        } else {
            long left = steps;
            while (left > 0 && timeline.makespan > goal && !search.shouldStop()) {
                left -= sweep.overAllWindows();
                search.report(timeline.toChromosome());
            }
        }
        return timeline.toChromosome();
    }

    private record Sweep(
            Timeline timeline, TabuSettings settings, long goal, SearchContext search, UniformRandomProvider random) {
        /** The widths and edges differ from sweep to sweep, so that no two tasks are always kept apart. */
        long overAllWindows() {
            int size = timeline.order.length;
            int half = (MEAN_WINDOW / 2 + random.nextInt(MEAN_WINDOW)) / 2;
            long made = 0;
            for (int from = -random.nextInt(half); from + half < size; from += half) {
                if (search.shouldStop()) {
                    return made;
                }
                made += STEPS_TO_OPEN_A_WINDOW
                        + searchWindow(Math.max(0, from), Math.min(size, from + 2 * half), STEPS_PER_WINDOW);
            }
            timeline.rewind();
            return made;
        }

        long searchWindow(int from, int to, long steps) {
            timeline.slideTo(from, to);
            TabuSearch tabu = new TabuSearch(new Window(timeline), settings, random);
            long made = tabu.run(steps, goal, search::shouldStop);
            search.countEvaluations(made);
            timeline.replaceWindow(tabu.bestOrder, tabu.bestOptions);
            return made;
        }
    }
}
