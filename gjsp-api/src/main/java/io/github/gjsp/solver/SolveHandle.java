package io.github.gjsp.solver;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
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
    private static final long WATCH_MILLIS = 50;

    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final Executor executor;
    private final Runnable queued = this::runUnlessTaken;

    /** The solve, until it is begun or given up. */
    private final AtomicReference<@Nullable Supplier<Result>> pending = new AtomicReference<>();

    private volatile boolean stopped;
    private volatile @Nullable Progress best;

    private SolveHandle(Executor executor) {
        this.executor = executor;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Withdrawing cannot fail.
    static SolveHandle start(Solver solver, Problem problem, Settings settings) {
        requireNonNull(problem, "problem");
        SolveHandle handle = new SolveHandle(settings.executor().orElse(SolveHandle::onOwnThread));
        Settings watched = settings.withImprovementListener(progress -> handle.best = progress)
                .withStopSignal(() -> handle.stopped || handle.result.isDone());
        handle.pending.set(() -> solver.solve(problem, watched));
        handle.executor.execute(handle.queued);
        handle.result.whenComplete((found, failure) -> handle.withdraw());
        if (handle.executor instanceof ExecutorService service) {
            handle.watch(service, false);
        }
        return handle;
    }

    private static void onOwnThread(Runnable work) {
        new Thread(work, "gjsp-solve").start();
    }

    private void runUnlessTaken() {
        Supplier<Result> solve = pending.getAndSet(null);
        if (solve != null) {
            run(solve);
        }
    }

    private void run(Supplier<Result> solve) {
        try {
            result.complete(solve.get());
        } catch (Throwable e) {
            result.completeExceptionally(e);
        }
    }

    /** Takes the solve from the executor, unless it has begun. */
    private Optional<Supplier<Result>> withdraw() {
        Supplier<Result> solve = pending.getAndSet(null);
        if (solve != null && executor instanceof ThreadPoolExecutor known) {
            known.remove(queued);
        }
        return Optional.ofNullable(solve);
    }

    /** An executor tells nobody what it drops. It takes two looks, since a task leaves the queue a moment before it begins. */
    private void watch(ExecutorService service, boolean wasMissing) {
        if (pending.get() == null) {
            return;
        }
        boolean missing = service.isTerminated()
                || (service.isShutdown()
                        && service instanceof ThreadPoolExecutor known
                        && !(known instanceof ScheduledExecutorService)
                        && !known.getQueue().contains(queued));
        if (missing && wasMissing) {
            // What depends on the result must not run on the JDK's one timer thread.
            withdraw()
                    .ifPresent(dropped -> onOwnThread(() -> result.completeExceptionally(new CancellationException(
                            Message.of("solver.executorShutDown").text()))));
        } else {
            CompletableFuture.delayedExecutor(WATCH_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> watch(service, missing));
        }
    }

    /** The best schedule so far with its figures, or nothing before the first. */
    public Optional<Progress> best() {
        return Optional.ofNullable(best);
    }

    /** Asks the search to end, and returns at once. The result then completes normally. A solve that still waits for its executor makes its first schedule on a thread of its own. */
    public void stop() {
        stopped = true;
        withdraw().ifPresent(solve -> onOwnThread(() -> run(solve)));
    }

    /** The result, or what the solve threw. Cancelling it stops the search and discards the result. It is cancelled if an {@code ExecutorService} is shut down and drops the solve from its queue. */
    public CompletableFuture<Result> result() {
        return result;
    }
}
