package io.github.gjsp.search.annealing;

import io.github.gjsp.genetic.SearchContext;

/** How far a cooling has got. Against a clock it follows that if it can, so that a run neither ends hot nor leaves time over. */
public final class Cooling {
    /** To fill the time that is left, a cooling may do up to this many times its work. */
    private static final double MOST_STRETCH = 2;

    private final SearchContext search;
    private final double work;
    private final double began;
    private double reached;

    /** One that begins now, and has so much work to do. */
    public Cooling(SearchContext search, double work) {
        this.search = search;
        this.work = Math.max(1, work);
        began = search.timeSpent();
    }

    /** The share that is over, 1 or more at the end, when so much work is done. */
    public double share(double done) {
        double byClock = (search.timeSpent() - began) / Math.max(1e-9, 1 - began);
        double byWork = done / work;
        reached = Math.max(reached, byClock > byWork / MOST_STRETCH ? byClock : byWork);
        return reached;
    }

    /** The value at some share of the way from one to another, by equal factors. */
    public static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
