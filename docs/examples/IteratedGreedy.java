import io.github.gjsp.Solvers;
import io.github.gjsp.engine.SearchRun;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.operator.DisjunctiveGraph;
import io.github.gjsp.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Takes a few tasks, puts each back where it costs least, and keeps the outcome as annealing at one temperature would. */
public final class IteratedGreedy {
    private static final int TASKS_TO_REINSERT = 3;

    /** A share of the best cost so far. */
    private static final double TEMPERATURE = 0.002;

    private IteratedGreedy() {}

    public static Solver solver() {
        return Solvers.of("iterated greedy", IteratedGreedy::search).build();
    }

    static void search(SearchRun run) {
        UniformRandomProvider random = run.random();
        Individual current = run.best();
        while (run.nextGeneration()) {
            Individual trial = current;
            for (int count = 0; count < TASKS_TO_REINSERT; count++) {
                DisjunctiveGraph graph = DisjunctiveGraph.of(run.times(trial.chromosome()));
                List<int[]> blocks = graph.criticalBlocks();
                int[] block = blocks.get(random.nextInt(blocks.size()));
                // Any task first, which makes room, and then critical ones.
                int task = count == 0 ? random.nextInt(run.graph().taskCount()) : block[random.nextInt(block.length)];
                trial = bestOtherPlace(run, graph, task).orElse(trial);
            }
            double rise = trial.cost() - current.cost();
            current = rise <= -TEMPERATURE * run.best().cost() * StrictMath.log(random.nextDouble()) ? trial : current;
        }
    }

    /** Tries the places on each of the task's machines that are near its present time. Each is one evaluation. */
    static Optional<Individual> bestOtherPlace(SearchRun run, DisjunctiveGraph graph, int task) {
        List<Individual> tried = new ArrayList<>();
        for (int option = 0; option < run.graph().optionCount(task); option++) {
            int machine = run.graph().machine(task, option);
            int[] others = IntStream.of(graph.sequence(machine))
                    .filter(other -> other != task)
                    .toArray();
            int near = (int) IntStream.of(others)
                    .filter(other -> graph.head(other) < graph.head(task))
                    .count();
            for (int place = Math.max(0, near - 1); place <= Math.min(others.length, near + 1); place++) {
                if (!run.shouldStop() && (machine != graph.machine(task) || place != graph.position(task))) {
                    graph.move(task, machine, place).ifPresent(moved -> tried.add(run.evaluate(moved.toChromosome())));
                }
            }
        }
        return tried.stream().min(Comparator.comparingLong(Individual::cost));
    }
}
