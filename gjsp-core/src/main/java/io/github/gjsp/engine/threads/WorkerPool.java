package io.github.gjsp.engine.threads;

import io.github.gjsp.message.Message;
import io.github.gjsp.solver.FaultyPartException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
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
    private final @Nullable Executor callers;
    private final Runnable helper = this::help;

    /** The helpers that have been asked for and have not begun. */
    private final AtomicInteger waiting = new AtomicInteger();

    /** The threads that helped with the last batch. Their executor may count them as busy for a moment longer. */
    private final AtomicInteger justFreed = new AtomicInteger();

    private volatile @Nullable Batch current;

    public WorkerPool(int slots, @Nullable Executor callers) {
        this.slots = slots;
        // The pool starts a thread only when it is given work, so a solve on one thread starts none.
        this.pool = Executors.newFixedThreadPool(Math.max(1, slots - 1), this::newThread);
        this.callers = callers;
    }

    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "gjsp-worker-" + (threads.size() + 1));
        thread.setDaemon(true);
        threads.add(thread);
        return thread;
    }

    /** Runs the action for every index below {@code count}. A failure raises the flag, and is thrown from here. */
    public void forEach(int count, StopFlag stop, Action action) {
        Batch batch = new Batch(count, Math.min(slots, count), stop, action);
        current = batch;
        if (callers == null) {
            for (int missing = batch.slots - 1 - waiting.get(); missing > 0; missing--) {
                waiting.incrementAndGet();
                pool.execute(helper);
            }
        } else if (batch.slots > 1) {
            askForOneHelper(callers);
        }
        batch.work(0);
        try {
            batch.await();
        } finally {
            current = null;
            justFreed.set(Math.min(batch.lastSlot.get(), batch.slots - 1));
            if (callers instanceof ThreadPoolExecutor known && waiting.get() > 0 && known.remove(helper)) {
                waiting.decrementAndGet();
            }
        }
    }

    /** The executor's queue is for its owner's work. So at most one helper waits there, and asks for the next when it begins. */
    private void askForOneHelper(Executor executor) {
        if (mayHaveIdleThread(executor) && waiting.compareAndSet(0, 1)) {
            try {
                executor.execute(helper);
            } catch (RejectedExecutionException e) {
                waiting.set(0);
            }
        }
    }

    private boolean mayHaveIdleThread(Executor executor) {
        if (!(executor instanceof ThreadPoolExecutor known)) {
            return true;
        }
        boolean neverQueues = known.getQueue().remainingCapacity() == 0;
        return known.getQueue().isEmpty()
                && (justFreed.getAndDecrement() > 0
                        || known.getActiveCount()
                                < (neverQueues
                                        ? known.getMaximumPoolSize()
                                        : Math.max(known.getCorePoolSize(), known.getPoolSize())));
    }

    private void help() {
        waiting.decrementAndGet();
        Batch batch = current;
        if (batch == null) {
            return;
        }
        int slot = batch.lastSlot.incrementAndGet();
        if (callers != null && slot + 1 < batch.slots) {
            askForOneHelper(callers);
        }
        if (slot < batch.slots) {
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
        final int slots;
        final AtomicInteger lastSlot = new AtomicInteger();
        private final int count;
        private final StopFlag stop;
        private final Action action;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int count, int slots, StopFlag stop, Action action) {
            this.slots = slots;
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
                throw new FaultyPartException(Message.of("part.threw").with("thrown", thrown), thrown);
            }
        }
    }
}
