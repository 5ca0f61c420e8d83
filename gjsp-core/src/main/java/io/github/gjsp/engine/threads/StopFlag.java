package io.github.gjsp.engine.threads;

import io.github.gjsp.solver.StopReason;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Tells every thread of a run, at any point of its work, that the time is up or that the caller wants it ended. */
public final class StopFlag {
    private static final long NANOS_BETWEEN_YIELDS = 1_000_000;

    private final Thread caller = Thread.currentThread();
    private final long startNanos = System.nanoTime();
    private final long allowedNanos;
    private volatile @Nullable StopReason reason;
    private volatile long yieldedAt;

    private final BooleanSupplier signal;

    public StopFlag(long allowedNanos, BooleanSupplier signal) {
        this.allowedNanos = allowedNanos;
        this.signal = signal;
    }

    public boolean isRaised() {
        return reason() != null;
    }

    /** Whether an earlier look found it raised. This asks neither the clock nor the signal. */
    public boolean wasRaised() {
        return reason != null;
    }

    public @Nullable StopReason reason() {
        if (reason == null) {
            shareCarrier();
            if (caller.isInterrupted()) {
                reason = StopReason.INTERRUPTED;
            } else if (signal.getAsBoolean()) {
                reason = StopReason.STOPPED;
            } else if (allowedNanos != Long.MAX_VALUE && elapsedNanos() >= allowedNanos) {
                reason = StopReason.TIME_LIMIT;
            }
        }
        return reason;
    }

    /** Nothing takes its carrier from a virtual thread that only computes, so the host's other ones would wait for the whole solve. */
    @SuppressWarnings("ThreadPriorityCheck")
    private void shareCarrier() {
        if (VirtualThreads.isCurrent() && elapsedNanos() - yieldedAt > NANOS_BETWEEN_YIELDS) {
            yieldedAt = elapsedNanos();
            Thread.yield();
        }
    }

    public boolean leavesTimeFor(long nanos) {
        return elapsedNanos() + nanos < allowedNanos;
    }

    void raise() {
        reason = StopReason.INTERRUPTED;
    }

    public long nanosLeft() {
        return Math.max(0, allowedNanos - elapsedNanos());
    }

    public long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    public double shareOfTimeSpent() {
        return allowedNanos == Long.MAX_VALUE ? 0 : (double) elapsedNanos() / (double) allowedNanos;
    }
}
