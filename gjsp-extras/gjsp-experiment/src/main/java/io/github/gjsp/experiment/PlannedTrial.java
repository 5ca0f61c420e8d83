package io.github.gjsp.experiment;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Settings;
import java.util.Optional;

/** All that it takes to run one trial. */
record PlannedTrial(
        Trial.Key key, String conditions, Entrant solver, Problem problem, Settings settings, Optional<WarmUp> warmUp) {
    Trial run() throws InterruptedException {
        if (warmUp.isPresent()) {
            warmUp.get().runOnce(this);
        }
        return solver.run(key, conditions, problem, settings);
    }
}
