package io.github.gjsp.search.population;

/**
 * Measures the temperature: it is whatever lets a given share of the moves that cost something be kept. A move early in
 * the schedule delays more jobs than a late one, so each part of the order has its own, and all parts cool together.
 */
final class Thermostat {
    private static final int PARTS = 4;
    private static final double GAIN = 0.001;

    private final double[] temperature = new double[PARTS];
    private final int first;
    private final int length;
    private double afterRefusal;
    private double afterKeeping;

    /** For the places from {@code first} up to {@code end}. */
    Thermostat(int first, int end) {
        this.first = first;
        length = end - first;
    }

    void aimAt(double keptShare) {
        double gain = GAIN * Math.min(1, 20 * keptShare);
        afterRefusal = 1 + gain;
        afterKeeping = 1 + gain * (1 - 1 / keptShare);
    }

    int partOf(int place) {
        return Math.max(0, place - first) * PARTS / length;
    }

    int middlePart() {
        return PARTS / 2;
    }

    double of(int part) {
        return temperature[part];
    }

    void observe(int part, double rise, boolean kept) {
        if (rise > 0) {
            temperature[part] =
                    temperature[part] == 0 ? rise / 4 : temperature[part] * (kept ? afterKeeping : afterRefusal);
        }
    }
}
