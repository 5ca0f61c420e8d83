package io.github.gjsp.problem;

/** Rising times with an index of equal slices, so that a search reads a few of them however many there are. */
final class RisingTimes {
    private final long[] times;
    private final int shift;

    /** For each slice of {@code 1 << shift} ticks, how many times lie before it. */
    private final int[] before;

    RisingTimes(long[] times) {
        this.times = times;
        long last = times.length == 0 ? 0 : times[times.length - 1];
        shift = Long.SIZE - Long.numberOfLeadingZeros(last / (2L * times.length + 1));
        before = new int[(int) (last >> shift) + 2];
        for (long time : times) {
            before[(int) (time >> shift) + 1]++;
        }
        for (int slice = 1; slice < before.length; slice++) {
            before[slice] += before[slice - 1];
        }
    }

    int countBelow(long limit) {
        long slice = Math.max(0, limit) >> shift;
        return slice >= before.length - 1
                ? times.length
                : SpanSet.countBelow(times, before[(int) slice], before[(int) slice + 1], limit);
    }
}
