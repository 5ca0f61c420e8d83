package io.github.gjsp.support;

/** Small draws from a stream of its own, which the compiler can inline where a provider's would cost as much as a move. */
public final class FastRandom {
    private long state;

    public FastRandom(long seed) {
        state = seed;
    }

    /** The step of SplitMix64, with one round of mixing. */
    private long next() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 32)) * 0xBF58476D1CE4E5B9L;
        return bits ^ (bits >>> 29);
    }

    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public double uniform() {
        return (double) (next() >>> 11) * 0x1.0p-53;
    }

    /** Nearly an exponential variate: a strict logarithm would cost as much as the move. */
    public double exponential() {
        long bits = next();
        return 0.693 * (Long.numberOfLeadingZeros(bits) + (double) (bits & 0xFFFF) / 65536.0);
    }

    /** From -1 to 1, and mostly near 0. */
    public double triangular() {
        double first = uniform();
        return first - uniform();
    }
}
