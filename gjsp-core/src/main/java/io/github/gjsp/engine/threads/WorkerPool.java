package io.github.gjsp.engine.threads;

import io.github.gjsp.solver.FaultyPartException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run. The caller always works too, and waits only for items that a helper has taken, never for a
 * helper to turn up.
 */
public final class WorkerPool implements AutoCloseable {
    /** Work on one item. No two threads have the same slot at once. */
    public interface Action {
        void run(int slot, int index);
    }

    private final int slots;
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final ExecutorService pool;

    private final Executor executor;

    /** One for each slot whose helper has been asked for and has not begun, so that a busy executor is not flooded. */
    private final AtomicIntegerArray requested;

    private volatile @Nullable Batch current;

    public WorkerPool(int slots, @Nullable Executor callers) {
        this.slots = slots;
        // The pool starts a thread only when it is given work, so a solve on one thread starts none.
        this.pool = Executors.newFixedThreadPool(Math.max(1, slots - 1), this::newThread);
        this.executor = callers == null ? pool : callers;
        this.requested = new AtomicIntegerArray(slots);
    }

    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "gjsp-worker-" + (threads.size() + 1));
        thread.setDaemon(true);
        threads.add(thread);
        return thread;
    }

    /** Runs the action for every index below {@code count}. A failure raises the flag, and is thrown from here. */
    public void forEach(int count, StopFlag stop, Action action) {
        Batch batch = new Batch(count, stop, action);
        current = batch;
        for (int slot = 1; slot < Math.min(slots, count); slot++) {
            requestHelper(slot);
        }
        batch.work(0);
        try {
            batch.await();
        } finally {
            current = null;
        }
    }

    private void requestHelper(int slot) {
        if (requested.compareAndSet(slot, 0, 1)) {
            try {
                executor.execute(() -> help(slot));
            } catch (RejectedExecutionException e) {
                requested.set(slot, 0);
            }
        }
    }

    private void help(int slot) {
        requested.set(slot, 0);
        Batch batch = current;
        if (batch != null && batch.takenSlots.add(slot)) {
            batch.work(slot);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Batch {
        private static final int SPINS = 2000;

        final Set<Integer> takenSlots = ConcurrentHashMap.newKeySet();

        private final int count;
        private final StopFlag stop;
        private final Action action;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int count, StopFlag stop, Action action) {
            this.count = count;
            this.stop = stop;
            this.action = action;
            this.unfinished = new CountDownLatch(count);
        }

        void work(int slot) {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        action.run(slot, index);
                    }
                } catch (Throwable e) {
                    failure.compareAndSet(null, e);
                    stop.raise();
                } finally {
                    unfinished.countDown();
                }
            }
        }

        void await() {
            // A helper's last item often ends sooner than a sleeping thread would wake.
            for (int spin = 0; spin < SPINS && unfinished.getCount() > 0; spin++) {
                Thread.onSpinWait();
            }
            boolean interrupted = false;
            while (unfinished.getCount() > 0) {
                try {
                    unfinished.await();
                } catch (InterruptedException e) {
                    interrupted = true;
                    stop.raise();
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            Throwable thrown = failure.get();
            if (thrown instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown != null) {
                throw new FaultyPartException("a part threw " + thrown, thrown);
            }
        }
    }
}
