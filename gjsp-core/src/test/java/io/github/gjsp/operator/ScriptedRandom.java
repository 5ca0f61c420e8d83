package io.github.gjsp.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.rng.UniformRandomProvider;

/** Gives an operator the draws of a worked example, in turn. */
final class ScriptedRandom implements UniformRandomProvider {
    private final Iterator<Long> draws;

    ScriptedRandom(long... draws) {
        this.draws = Arrays.stream(draws).iterator();
    }

    @Override
    public long nextLong() {
        return draws.next();
    }

    @Override
    public long nextLong(long origin, long bound) {
        return origin + (bound - 1 - origin) * nextLong() / 100;
    }

    @Override
    public boolean nextBoolean() {
        return nextLong() == 1;
    }

    @Override
    public double nextDouble() {
        return nextLong() / 100.0;
    }

    @Override
    public int nextInt(int origin, int bound) {
        int draw = nextInt(bound);
        assertThat(draw).isGreaterThanOrEqualTo(origin);
        return draw;
    }

    @Override
    public int nextInt(int bound) {
        int draw = (int) nextLong();
        assertThat(draw).isLessThan(bound);
        return draw;
    }
}
