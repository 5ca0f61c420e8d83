import io.github.gjsp.Solvers;
import io.github.gjsp.engine.SearchSize;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.genetic.TwoStrings;
import io.github.gjsp.operator.DisjunctiveGraph;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.operator.Rates;
import io.github.gjsp.operator.Replacements;
import io.github.gjsp.operator.Selections;
import io.github.gjsp.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** A genetic algorithm on an operation string and a machine string, with a descent through the N7 neighbourhood. */
public final class TwoStringGa {
    private TwoStringGa() {}

    public static Solver solver() {
        return Solvers.gaPox()
                .name("two-string GA")
                .initializer(Initializers.oneOf(
                        new double[] {6, 3, 1},
                        Initializers.globalSelection(),
                        Initializers.localSelection(),
                        Initializers.random()))
                .selection(Selections.tournament(2))
                .mutation(TwoStringGa::mutate)
                .mutationRate(Rates.fixed(0.8))
                .improver(TwoStringGa::descend)
                .replacement(Replacements.elitistWithoutClones())
                .sizing((problem, settings) -> SearchSize.ofPopulation(20).withSteps(30))
                .build();
    }

    /** Swaps two genes of the one string, and draws a gene of the other anew. */
    static Chromosome mutate(Chromosome parent, UniformRandomProvider random) {
        int[] operations = TwoStrings.of(parent).operations();
        int[] machines = TwoStrings.of(parent).machines();
        int one = random.nextInt(operations.length);
        int other = random.nextInt(operations.length);
        int job = operations[one];
        operations[one] = operations[other];
        operations[other] = job;
        machines[one] = random.nextInt(TwoStrings.machineCounts(parent.graph())[one]);
        return TwoStrings.of(operations, machines).toChromosome(parent.graph());
    }

    /** Tries the moves in a random order, and takes the first that does no harm. Each neighbour is one evaluation. */
    static Chromosome descend(Chromosome start, SearchContext search, UniformRandomProvider random) {
        long cost = search.cost(start);
        Chromosome best = start;
        DisjunctiveGraph now = DisjunctiveGraph.of(search.times(start));
        List<int[]> moves = n7(now);
        for (long step = 0; step < search.steps() && !moves.isEmpty() && !search.shouldStop(); step++) {
            int[] move = moves.remove(random.nextInt(moves.size()));
            Optional<DisjunctiveGraph> next = now.move(move[0], now.machine(move[1]), now.position(move[1]));
            long nextCost = next.map(graph -> search.cost(graph.toChromosome())).orElse(Long.MAX_VALUE);
            if (nextCost <= cost) {
                cost = nextCost;
                now = next.orElseThrow();
                best = now.toChromosome();
                moves = n7(now);
            }
        }
        return best;
    }

    /** Each move is a task and the one whose place it takes: into a critical block from either end, or out to either end. */
    static List<int[]> n7(DisjunctiveGraph graph) {
        List<int[]> moves = new ArrayList<>();
        for (int[] block : graph.criticalBlocks()) {
            int last = block.length - 1;
            for (int from = 0; from <= last; from++) {
                for (int to = 0; to <= last; to++) {
                    // A step back by one place is the same swap as the other task's step forward.
                    if (to != from && to != from - 1 && (Math.min(from, to) == 0 || Math.max(from, to) == last)) {
                        moves.add(new int[] {block[from], block[to]});
                    }
                }
            }
        }
        return moves;
    }
}
