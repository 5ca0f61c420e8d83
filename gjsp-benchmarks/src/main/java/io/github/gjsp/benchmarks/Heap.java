package io.github.gjsp.benchmarks;

final class Heap {
    private Heap() {}

    static double liveMegabytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }
}
