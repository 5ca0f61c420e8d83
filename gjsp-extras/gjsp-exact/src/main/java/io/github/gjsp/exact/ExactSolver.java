package io.github.gjsp.exact;

import io.github.gjsp.exact.internal.ExactRun;
import io.github.gjsp.exact.internal.Search;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the exact solvers share: native code runs on a thread of its own, so that the caller can be interrupted. */
record ExactSolver(String name, Function<ExactRun, Search> backEnd, Settings settings) implements Solver {
    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(25);
    private static final long POLL_MILLIS = 10;

    @Override
    public Result solve(Problem problem, Settings given) {
        if (given.generationLimit().isPresent()
                || given.evaluationLimit().isPresent()
                || given.stagnationLimit().isPresent()
                || given.termination().isPresent()) {
            throw new UnsupportedProblemException(
                    Message.of("exact.noGenerations").with("solver", name));
        }
        ExactRun run = new ExactRun(name, problem, given.isLimited() ? given : given.withTimeLimit(DEFAULT_TIME_LIMIT));
        Result result = run.tolerance().filter(percent -> percent.isInfinite()).isPresent()
                ? FewChanges.replay(name, run)
                : search(run);
        run.listeners.finish();
        return result;
    }

    private Result search(ExactRun run) {
        NativeLibraries.load(name);
        boolean exhausted;
        try (Search search = backEnd.apply(run)) {
            exhausted = await(search, run);
        }
        Supplier<Result> best =
                () -> run.result(exhausted, Thread.currentThread().isInterrupted());
        return run.tolerance().isPresent() ? FewChanges.near(best, run) : best.get();
    }

    private boolean await(Search search, ExactRun run) {
        AtomicBoolean exhausted = new AtomicBoolean();
        Thread thread = new Thread(() -> run.guarded(() -> exhausted.set(search.run())), "gjsp-" + name);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join(POLL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            // The model must outlive the native search, so nothing may be thrown from this loop.
            run.guarded(run.listeners::deliver);
            if (interrupted || run.shouldStop()) {
                search.stop();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return exhausted.get();
    }

    @Override
    public String toString() {
        return name;
    }
}
