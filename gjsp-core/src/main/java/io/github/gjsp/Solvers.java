package io.github.gjsp;

import io.github.gjsp.engine.GeneticSolverBuilder;
import io.github.gjsp.operator.Crossovers;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.operator.Rates;
import java.util.List;

/**
 * The ready-made solvers. Each is a builder of one engine, filled with public parts that you may replace.
 *
 * <pre>{@code
 * Schedule plan = Solvers.ahiga().timeLimit(Duration.ofSeconds(5)).build().solve(problem).schedule();
 * Solver mine = Solvers.ahiga().selection(Selections.tournament(3)).seed(7).build();
 * }</pre>
 *
 * <p>The paper's four presets have its settings: 200 individuals and, unless a limit is given, 300 generations.
 */
public final class Solvers {
    private Solvers() {}

    /** The paper's algorithm: {@link #higa()} with adaptive rates. */
    public static GeneticSolverBuilder ahiga() {
        return higa().name("ahiga").crossoverRate(Rates.adaptiveCrossover()).mutationRate(Rates.adaptiveMutation());
    }

    /** {@link #gaOoox()} with hybrid initialisation. */
    public static GeneticSolverBuilder higa() {
        return gaOoox().name("higa").initializer(Initializers.hybrid());
    }

    /** The plain genetic algorithm with OOOX, random initial machines and fixed rates. */
    public static GeneticSolverBuilder gaOoox() {
        return new GeneticSolverBuilder().name("ga-ooox");
    }

    /** {@link #gaOoox()} with POX in place of OOOX. */
    public static GeneticSolverBuilder gaPox() {
        return gaOoox().name("ga-pox").crossover(Crossovers.pox().andThen(Crossovers.multiPointMachine()));
    }

    /** The names that {@link #named} takes. */
    public static List<String> names() {
        return List.of("ahiga", "higa", "ga-ooox", "ga-pox");
    }

    /**
     * The preset with this name.
     *
     * @throws IllegalArgumentException if it is not one of {@link #names()}
     */
    public static GeneticSolverBuilder named(String name) {
        return switch (name) {
            case "ahiga" -> ahiga();
            case "higa" -> higa();
            case "ga-ooox" -> gaOoox();
            case "ga-pox" -> gaPox();
            default -> throw new IllegalArgumentException("there is no preset \"" + name + "\"; use one of " + names());
        };
    }
}
