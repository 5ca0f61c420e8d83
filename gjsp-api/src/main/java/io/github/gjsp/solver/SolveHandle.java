package io.github.gjsp.solver;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Problem;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A solve that runs in the background. Safe for use from any thread.
 *
 * <pre>{@code
 * SolveHandle handle = solver.start(problem, solver.settings().withImprovementListener(screen::show));
 * handle.result().thenAccept(result -> release(result.schedule()));
 * handle.stop(); // the planner is content: the result completes with the best schedule so far
 * }</pre>
 */
public final class SolveHandle {
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private volatile boolean stopped;
    private volatile @Nullable Progress best;

    private SolveHandle() {}

    static SolveHandle start(Solver solver, Problem problem, Settings settings) {
        requireNonNull(problem, "problem");
        SolveHandle handle = new SolveHandle();
        Settings watched = settings.withImprovementListener(progress -> handle.best = progress)
                .withStopSignal(() -> handle.stopped || handle.result.isDone());
        settings.executor()
                .orElse(work -> new Thread(work, "gjsp-solve").start())
                .execute(() -> {
                    try {
                        handle.result.complete(solver.solve(problem, watched));
                    } catch (Throwable e) {
                        handle.result.completeExceptionally(e);
                    }
                });
        return handle;
    }

    /** The best schedule so far with its figures, or nothing before the first. */
    public Optional<Progress> best() {
        return Optional.ofNullable(best);
    }

    /** Asks the search to end, and returns at once. The result then completes normally. */
    public void stop() {
        stopped = true;
    }

    /** The result, or what the solve threw. Cancelling it stops the search and discards the result. */
    public CompletableFuture<Result> result() {
        return result;
    }
}
