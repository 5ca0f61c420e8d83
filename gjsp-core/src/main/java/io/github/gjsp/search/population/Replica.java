package io.github.gjsp.search.population;

/** One member of the annealed population. */
final class Replica {
    final int[] order;
    final int[] options;
    long cost = Long.MAX_VALUE;
    double level;

    Replica(int size) {
        order = new int[size];
        options = new int[size];
    }

    void copy(Replica other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.options, 0, options, 0, options.length);
        cost = other.cost;
        level = other.level;
    }
}
