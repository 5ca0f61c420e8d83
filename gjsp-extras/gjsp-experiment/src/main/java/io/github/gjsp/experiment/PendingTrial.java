package io.github.gjsp.experiment;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import io.github.gjsp.solver.Settings;
import java.io.Serializable;

/** A trial for another JVM to run. It only names its problem and solver, so that JVM needs its own copy of the experiment. */
public final class PendingTrial implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String solver;
    private final long seed;
    private final int threads;
    private final String conditions;
    private final String settings;

    PendingTrial(PlannedTrial planned) {
        problem = planned.key().problem();
        solver = planned.key().solver();
        seed = planned.key().seed();
        threads = planned.settings().threads();
        conditions = planned.conditions();
        settings = describe(planned.settings());
    }

    /**
     * Runs this trial with the problem and the solver of a copy of its experiment, and returns the result for the {@link
     * TrialRunner} to hand back. Several threads may do so with one copy.
     *
     * @throws IllegalStateException if the copy lacks them, or its problem or settings differ from the original's
     */
    public String runIn(Experiment copy) throws InterruptedException {
        PlannedTrial planned = copy.plan(new Trial.Key(problem, solver, seed), threads);
        requireSame(conditions, planned.conditions());
        requireSame(settings, describe(planned.settings()));
        return RunLog.toLine(planned.run());
    }

    private void requireSame(String original, String copy) {
        if (!original.equals(copy)) {
            throw new BadState(Message.of("experiment.copyDiffers")
                    .with("copy", copy)
                    .with("trial", this)
                    .with("original", original));
        }
    }

    private static String describe(Settings settings) {
        return settings
                + settings.start()
                        .map(rows ->
                                " start=" + Integer.toHexString(rows.toString().hashCode()))
                        .orElse("");
    }

    @Override
    public String toString() {
        return problem + ", " + solver + ", seed " + seed;
    }
}
