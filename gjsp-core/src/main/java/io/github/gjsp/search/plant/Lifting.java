package io.github.gjsp.search.plant;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.timetable.Timetable;

/** The first half of a move: it lifts some tasks, and tells a {@link Reinsertion} how they go back. */
abstract class Lifting {
    final Reinsertion back;
    final PlantEnergy energy;
    final Timetable table;
    final TaskGraph graph;
    final int[] free;
    final double mean;

    Lifting(Reinsertion back, PlantEnergy energy) {
        this.back = back;
        this.energy = energy;
        table = back.table;
        graph = table.graph;
        free = Efforts.of(graph).freeTasks;
        mean = Efforts.of(graph).meanDuration;
    }

    abstract void liftSome(FastRandom draws);
}
