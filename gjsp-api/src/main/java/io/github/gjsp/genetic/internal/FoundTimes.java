package io.github.gjsp.genetic.internal;

import io.github.gjsp.genetic.Chromosome;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The times at which a search found a chromosome's tasks. The built-in decoders give these back, since an order cannot say all
 * that a timetable does. Any change of the chromosome drops them.
 */
public final class FoundTimes {
    private final long[] starts;

    /** What a chromosome offers, beyond what users see. */
    public interface Carrier {
        @Nullable
        FoundTimes foundTimes();

        Chromosome withFoundTimes(FoundTimes times);
    }

    private FoundTimes(long[] starts) {
        this.starts = starts;
    }

    /** The same chromosome with these starts, which must be feasible with the resources that it states. */
    public static Chromosome attach(Chromosome staffed, long[] starts) {
        return ((Carrier) staffed).withFoundTimes(new FoundTimes(starts.clone()));
    }

    public static @Nullable FoundTimes of(Chromosome chromosome) {
        return ((Carrier) chromosome).foundTimes();
    }

    /** Writes a chromosome's starts if it has any, and says whether it has. */
    public static boolean copy(Chromosome chromosome, long[] buffer) {
        FoundTimes found = of(chromosome);
        if (found != null) {
            System.arraycopy(found.starts, 0, buffer, 0, found.starts.length);
        }
        return found != null;
    }

    public long start(int task) {
        return starts[task];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FoundTimes that && Arrays.equals(starts, that.starts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(starts);
    }
}
