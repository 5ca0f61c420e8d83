package io.github.gjsp.cli;

import io.github.gjsp.solver.Listener;
import io.github.gjsp.solver.Progress;
import java.io.PrintWriter;
import java.time.Duration;

/** Prints the best objective as it falls, at most once a second. */
final class ProgressLines implements Listener {
    private final PrintWriter err;
    private Duration nextLine = Duration.ZERO;

    ProgressLines(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void onProgress(Progress progress) {
        if (progress.elapsed().compareTo(nextLine) >= 0) {
            nextLine = progress.elapsed().plusSeconds(1);
            Terminal.print(
                    err,
                    "%6.1f s  best %d  gap %.1f%%",
                    progress.elapsed().toMillis() / 1000.0,
                    progress.objective(),
                    100 * progress.gap());
        }
    }
}
