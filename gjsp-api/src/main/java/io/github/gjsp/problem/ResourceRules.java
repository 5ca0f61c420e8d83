package io.github.gjsp.problem;

import io.github.gjsp.problem.compile.FlatResourceRules;
import java.util.List;

/**
 * The resources and batches of a {@link TaskGraph}, by the same indices.
 *
 * <pre>{@code
 * ResourceRules rules = graph.resources();
 * for (int index = 0; index < rules.needCount(task, option); index++) {
 *     TaskNeed need = rules.need(task, option, index);
 *     System.out.println(problem.resources().get(need.resource(0)).id());
 * }
 * }</pre>
 *
 * <p>An option is still a machine, so operators need none of this: a decoder chooses whatever a chromosome leaves open.
 */
public sealed interface ResourceRules permits FlatResourceRules {
    /**
     * What a fixed task holds.
     *
     * @param task the task
     * @param resource the resource
     * @param units how many of its units
     * @param from the first tick
     * @param to the first tick after it
     */
    record FixedHold(int task, int resource, int units, long from, long to) {}

    /** Whether no task needs a resource or can use a batch machine. */
    boolean isEmpty();

    /** The number of resources, used or not. */
    int resourceCount();

    /** The units of a resource that are there at a tick. */
    int unitsAt(int resource, long time);

    /** A later tick before which those units stay as they are, or {@link WorkingTime#NEVER}. */
    long nextChange(int resource, long time);

    /** The needs of a free task on one of its options. A fixed task has none here, but {@link #fixedHolds()}. */
    int needCount(int task, int option);

    /** How many of those come first and are the task's own. The others are the machine's, which a batch holds once. */
    int ownNeedCount(int task, int option);

    /** One need, in the order of a schedule's row: the worker who sets the time, the operation's, the machine's. */
    TaskNeed need(int task, int option, int index);

    /** All that the fixed tasks hold. */
    List<FixedHold> fixedHolds();

    /** The room in a batch machine, or 0 if it is none. */
    long room(int machine);

    /** The room that a task takes in a batch. */
    long size(int task);
}
