package io.github.gjsp.search.annealing;

/** Measures the temperature where the scale of the cost is unknown: it is whatever lets a given share of the dearer moves be kept. */
public final class Thermostat {
    /** The shares that are kept at the start and at the end. */
    private static final double FIRST_SHARE_KEPT = 0.11;

    private static final double LAST_SHARE_KEPT = 0.004;
    private static final double GAIN = 0.001;
    private static final double MOST_GAIN = 0.05;
    private static final double GAIN_IN_ALL = 1000;

    private final double fullGain;
    private final double firstShareKept;
    private double temperature;
    private double afterRefusal;
    private double afterKeeping;

    /** For a cooling of so many moves, which can afford some share, from 0 to 1, of a full start's heat. */
    public Thermostat(double moves, double heat) {
        fullGain = Math.max(GAIN, Math.min(MOST_GAIN, GAIN_IN_ALL / moves));
        firstShareKept = Math.max(LAST_SHARE_KEPT, FIRST_SHARE_KEPT * Math.min(1, heat));
    }

    /** Sets the share of the cooling that is over. */
    public void coolTo(double share) {
        double keptShare = Cooling.between(firstShareKept, LAST_SHARE_KEPT, share);
        double gain = fullGain * Math.min(1, 20 * keptShare);
        afterRefusal = 1 + gain;
        afterKeeping = 1 + gain * (1 - 1 / keptShare);
    }

    public double temperature() {
        return temperature;
    }

    public void observe(double rise, boolean kept) {
        if (rise > 0) {
            temperature = temperature == 0 ? rise / 4 : temperature * (kept ? afterKeeping : afterRefusal);
        }
    }
}
