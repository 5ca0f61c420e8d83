package io.github.gjsp.problem.internal;

import io.github.gjsp.problem.TaskGraph;
import java.util.List;

/** What the library's own decoders need of a graph's resources, beyond what users see. */
public interface Staffing {
    static Staffing of(TaskGraph graph) {
        return (Staffing) graph.resources();
    }

    /** Scratch space for one thread. */
    SlotTiming newSlotTiming();

    UnitCalendar calendar(int resource);

    /** A resource for each need, with which the task can run in any regular week. Nobody may change the array. */
    int[] possibleCrew(int task, int option);

    /** The resources that a fixed task's row names. */
    List<String> statedCrew(int task);

    /** The longest setup on any machine. */
    long longestSetup();

    /** Whether a setup may begin at tick 0, since the problem has no later time now. */
    boolean setsUpFromZero();
}
