import io.github.gjsp.Solvers;
import io.github.gjsp.front.Front;
import io.github.gjsp.front.FrontSolvers;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Replacement;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.operator.DisjunctiveGraph;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.operator.Replacements;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.report.FrontReport;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** The recipes of the manual, on made-up data. Run it from the root of a clone, with gjsp-io on the class path. */
public final class Recipes {
    private Recipes() {}

    public static void main(String[] arguments) throws IOException {
        Problem lab = ProblemFiles.read(Path.of("docs/examples/test-lab.json"));
        energyFront();
        energyObjective(lab);
        hardRule(lab);
        islands(lab);
        localSearch(lab);
        randomWalk(lab);
    }

    /** The front of makespan against energy, where each mode has its energy as its cost. */
    static void energyFront() throws IOException {
        ProblemBuilder parts = Problem.builder("two speeds");
        for (int part = 1; part <= 6; part++) {
            long minutes = 20 + 10 * part;
            parts.job(
                    "Part " + part,
                    job -> job.operation(
                                    "Mill",
                                    step -> step.mode("Mill", "slow", minutes, 2 * minutes)
                                            .mode("Mill", "fast", minutes / 2, 3 * minutes))
                            .operation(
                                    "Grind",
                                    step -> step.mode("Grinder", "slow", 50, 60).mode("Grinder", "fast", 30, 100)));
        }
        Front front = FrontSolvers.memetic(Term.MAKESPAN, Term.COST)
                .generations(40)
                .build()
                .solve(parts.build());
        FrontReport.of(front).write(Path.of("energy.svg"));
    }

    /** Each machine draws power while it works, and the hall draws some until the last task ends. */
    static void energyObjective(Problem lab) {
        FlatObjective energy = FlatObjective.perWorker(graph -> {
            long[] kilowatts = graph.problem().machines().stream()
                    .mapToLong(machine -> machine.id().startsWith("Climate") ? 12 : 3)
                    .toArray();
            return times -> {
                long used = 5 * times.makespan();
                for (int machine = 0; machine < kilowatts.length; machine++) {
                    used += kilowatts[machine] * times.load(machine);
                }
                return used;
            };
        });
        Result frugal = Solvers.memetic()
                .objective("energy", energy)
                .generations(5)
                .build()
                .solve(lab);
        System.out.println(frugal);
    }

    /** The first two samples must be complete within an hour of each other. */
    static void hardRule(Problem lab) {
        int endOfFirst = lab.graph().task(0, lab.graph().routeLength(0) - 1);
        int endOfSecond = lab.graph().task(1, lab.graph().routeLength(1) - 1);
        Result together = Solvers.memetic()
                .limit(
                        "shipped together",
                        times -> Math.max(0, Math.abs(times.end(endOfFirst) - times.end(endOfSecond)) - 60))
                .generations(3)
                .build()
                .solve(lab);
        System.out.println(together.brokenLimits());
    }

    /**
     * Each island is a solve of its own. Its replacement posts the island's best, and now and then takes in the neighbour's. The
     * islands do not wait for each other, so the seeds do not fix the result.
     */
    static void islands(Problem lab) {
        int islands = 3;
        AtomicReferenceArray<Chromosome> posted = new AtomicReferenceArray<>(islands);
        Result best = IntStream.range(0, islands)
                .parallel()
                .mapToObj(island -> {
                    Replacement withMigration = (parents, children, random) -> {
                        posted.set(island, parents.best().chromosome());
                        Chromosome migrant = posted.get((island + 1) % islands);
                        List<Individual> newcomers = new ArrayList<>(children);
                        if (migrant != null && random.nextInt(10) == 0) {
                            newcomers.add(parents.evaluate(migrant));
                        }
                        return Replacements.elitist().survivors(parents, newcomers, random);
                    };
                    return Solvers.ahiga()
                            .replacement(withMigration)
                            .seed(island)
                            .threads(1)
                            .generations(50)
                            .build()
                            .solve(lab);
                })
                .min(Comparator.comparingLong(Result::objective))
                .orElseThrow();
        System.out.println(best);
    }

    /** The N5 neighbourhood swaps the first two or the last two tasks of a critical block. A move is kept unless it does harm. */
    static void localSearch(Problem lab) {
        Improver n5 = (start, search, random) -> {
            Chromosome kept = start;
            long cost = search.cost(start);
            DisjunctiveGraph now = DisjunctiveGraph.of(search.times(start));
            for (long step = 0; step < search.steps() && cost > search.goal() && !search.shouldStop(); step++) {
                List<int[]> blocks = now.criticalBlocks().stream()
                        .filter(block -> block.length > 1)
                        .toList();
                if (blocks.isEmpty()) {
                    break;
                }
                int[] block = blocks.get(random.nextInt(blocks.size()));
                int task = block[random.nextBoolean() ? 0 : block.length - 2];
                Optional<DisjunctiveGraph> next = now.move(task, now.machine(task), now.position(task) + 1);
                long nextCost =
                        next.map(graph -> search.cost(graph.toChromosome())).orElse(Long.MAX_VALUE);
                if (nextCost <= cost) {
                    now = next.orElseThrow();
                    kept = now.toChromosome();
                    cost = nextCost;
                }
            }
            return kept;
        };
        System.out.println(Solvers.memetic()
                .improver(n5)
                .enumerating(false)
                .evaluations(5000)
                .build()
                .solve(lab));
    }

    /** An algorithm that is no GA: a random walk that restarts from the best schedule so far. */
    static void randomWalk(Problem lab) {
        Solver walk = Solvers.of("walk", run -> {
                    Mutation step =
                            Mutations.drag().andThen(Mutations.machine()).forWorker(run.graph());
                    while (run.nextGeneration()) {
                        Individual current = run.best();
                        for (int count = 0; count < 5 && !run.shouldStop(); count++) {
                            current = run.evaluate(step.mutate(current.chromosome(), run.random()));
                        }
                    }
                })
                .evaluations(5000)
                .build();
        System.out.println(walk.solve(lab));
    }
}
