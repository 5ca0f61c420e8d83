package io.github.gjsp.experiment;

import java.time.Duration;

/** The unmeasured solve that goes before one solver's trials on one problem in this JVM. */
final class WarmUp {
    private final Duration time;
    private boolean isDone;

    WarmUp(Duration time) {
        this.time = time;
    }

    /** A trial that comes while another warms up waits for it. */
    synchronized void runOnce(PlannedTrial trial) throws InterruptedException {
        if (!isDone) {
            trial.solver()
                    .run(
                            trial.key(),
                            trial.conditions(),
                            trial.problem(),
                            trial.settings().withTimeLimit(time));
            isDone = true;
        }
    }
}
