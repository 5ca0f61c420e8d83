package io.github.gjsp.engine;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.engine.threads.WorkerPool;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.util.function.BiFunction;

/** Holds no state of a run, so it can be shared. */
record GeneticSolver(Parts parts, BiFunction<Problem, Settings, Settings> defaultLimits, Settings settings)
        implements Solver {
    @Override
    public Result solve(Problem problem, Settings given) {
        requireNonNull(problem, "problem");
        Settings limited = given.isLimited() ? given : defaultLimits.apply(problem, given);
        try (WorkerPool pool =
                new WorkerPool(limited.threads(), limited.executor().orElse(null))) {
            return limited.start().isPresent() && problem.graph().taskCount() > 0
                    ? new WarmRun(problem, parts, limited, pool).run()
                    : new Evolution(new Run(problem, parts, limited, null), pool).run();
        }
    }

    @Override
    public String toString() {
        return parts.name();
    }
}
