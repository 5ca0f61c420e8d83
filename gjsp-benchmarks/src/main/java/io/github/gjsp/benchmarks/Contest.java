package io.github.gjsp.benchmarks;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.References;
import io.github.gjsp.exact.ExactSolvers;
import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An experiment with built-in solvers, but for its problems, in values that can be sent to another JVM. */
public record Contest(
        List<String> solvers,
        Map<String, Long> references,
        int seeds,
        int threads,
        boolean stopAtReference,
        @Nullable String log)
        implements Serializable {
    /** The experiment on these problems. */
    public Experiment on(List<Problem> problems) {
        Experiment experiment = References.addTo(new Experiment(), problems, references)
                .seeds(seeds)
                .threads(threads)
                .progress(System.err::println);
        solvers.forEach(entry -> experiment.solver(entry, solverOf(entry)));
        if (log != null) {
            experiment.log(Path.of(log));
        }
        return stopAtReference ? experiment.stopAtReference() : experiment;
    }

    /** Whether a solver needs OR-Tools. */
    public boolean hasExactSolver() {
        return solvers.stream().anyMatch(entry -> entry.matches("(mip|cp-sat)(@.*)?"));
    }

    private static Solver solverOf(String text) {
        SolverEntry entry = SolverEntry.of(text);
        Settings settings = entry.settings();
        return switch (entry.name()) {
            case "mip" -> ExactSolvers.mip().settings(settings).build();
            case "cp-sat" -> ExactSolvers.cpSat().settings(settings).build();
            case "memetic-listed" ->
                Solvers.memetic().choosingRoutes(false).settings(settings).build();
            case "memetic-flat" ->
                Solvers.memetic()
                        .objective("the same, flat", TaskTimes::objective)
                        .settings(settings)
                        .build();
            case "memetic-schedule" ->
                Solvers.memetic()
                        .objective(Schedule::objective)
                        .settings(settings)
                        .build();
            default -> Solvers.named(entry.name()).settings(settings).build();
        };
    }
}
