package io.github.gjsp.engine;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Gives each piece of work a random stream of its own, which depends on nothing but where it stands in the run. */
final class Streams {
    /** The stages of a generation, with numbers that are part of what a seed means. */
    enum Stage {
        SELECTION(1),
        BIRTH(2),
        IMPROVEMENT(3),
        SURVIVAL(4),
        CHANGES(5);
        private final long number;

        Stage(long number) {
            this.number = number;
        }
    }

    private Streams() {}

    static RunStream of(long seed, long generation, Stage stage, int index) {
        SplitMix64 mixer = new SplitMix64(mix(mix(seed) + generation) + (stage.number << Integer.SIZE) + index);
        return new RunStream(mixer.nextLong(), mixer.nextLong());
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
