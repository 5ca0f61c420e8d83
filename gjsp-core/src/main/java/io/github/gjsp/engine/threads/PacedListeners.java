package io.github.gjsp.engine.threads;

import io.github.gjsp.solver.Listener;
import io.github.gjsp.solver.Progress;
import io.github.gjsp.solver.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Tells a solve's improvement listeners of each new best, one call at a time and in order. Under a time limit a slow listener gets
 * only a share of the time, and skips to the newest. It needs no thread: whoever asks while another delivers goes on with its work.
 */
public final class PacedListeners {
    /** A listener may take this long, as for loading its classes, and beyond that a tenth of the time that has passed. */
    private static final long FREE_NANOS = 100_000_000;

    private static final int PASSED_TIME_DIVISOR = 10;
    private static final int FREE_LIMIT_DIVISOR = 5;

    /** A call that is quicker than this delays no stop noticeably. */
    private static final long QUICK_NANOS = 5_000_000;

    private final List<Recipient> recipients;
    private final StopFlag stop;
    private final boolean isTimed;
    private final long freeNanos;
    private final AtomicBoolean delivering = new AtomicBoolean();

    public PacedListeners(Settings settings) {
        long limit = settings.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        recipients =
                settings.improvementListeners().stream().map(Recipient::new).toList();
        stop = new StopFlag(limit, settings.stopSignal());
        isTimed = settings.timeLimit().isPresent();
        freeNanos = Math.min(FREE_NANOS, limit / FREE_LIMIT_DIVISOR);
    }

    /** Notes a new best. It calls no listener, so the caller may hold a lock. */
    public void add(Progress progress) {
        recipients.forEach(recipient -> recipient.waiting.add(progress));
    }

    /** Makes the calls that are due. Once a listener has thrown, it makes no more. */
    public void deliver() {
        if (hasWaiting() && delivering.compareAndSet(false, true)) {
            recipients.forEach(recipient -> recipient.deliver(false));
            delivering.set(false);
        }
    }

    private boolean hasWaiting() {
        for (Recipient recipient : recipients) {
            if (!recipient.waiting.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Gives each listener the final best, if it has not had it. No other thread may be searching. */
    public void finish() {
        recipients.forEach(recipient -> recipient.deliver(true));
    }

    private final class Recipient {
        final Queue<Progress> waiting = new ConcurrentLinkedQueue<>();
        private final Listener listener;
        private long spentNanos;
        private long lastCallNanos;

        Recipient(Listener listener) {
            this.listener = listener;
        }

        void deliver(boolean isLast) {
            while (!waiting.isEmpty()) {
                if (mustWait()) {
                    while (waiting.size() > 1) {
                        waiting.remove();
                    }
                    if (!isLast) {
                        return;
                    }
                }
                long began = stop.elapsedNanos();
                listener.onProgress(waiting.remove());
                lastCallNanos = stop.elapsedNanos() - began;
                spentNanos += lastCallNanos;
            }
        }

        /** A call that would end after the limit is left out too, since the one for the final best must still follow it. */
        private boolean mustWait() {
            return (isTimed && spentNanos > freeNanos + stop.elapsedNanos() / PASSED_TIME_DIVISOR)
                    || (lastCallNanos > QUICK_NANOS && (stop.isRaised() || !stop.leavesTimeFor(lastCallNanos)));
        }
    }
}
