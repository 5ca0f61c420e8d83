package io.github.gjsp.bound;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.TaskNeeds;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The makespan's bound from the work that only one set of resources can do, against the units that are there. */
final class ResourceBound {
    /** Each set takes a pass over all choices, so only so many choices are read in all. */
    private static final long CHOICES_READ = 4_000_000;

    private static final int MOST_CHANGES = 20_000;

    /** Far more than the rounding errors of the sums. */
    private static final double SAFETY = 1e-9;

    private final TaskGraph graph;
    private final ResourceRules rules;
    private final TaskNeeds needs;

    private ResourceBound(TaskGraph graph) {
        this.graph = graph;
        rules = graph.resources();
        needs = TaskNeeds.of(graph);
    }

    /** {@code ready} is when each task can start at the earliest. */
    static long of(TaskGraph graph, long[] ready, PathLengths paths) {
        return graph.rules().kinds().contains(FloorRules.Kind.RESOURCES)
                ? new ResourceBound(graph).ofAllSets(ready, paths)
                : 0;
    }

    private long ofAllSets(long[] ready, PathLengths paths) {
        BitSet all = new BitSet();
        Map<BitSet, Integer> uses = new LinkedHashMap<>();
        long choices = graph.taskCount();
        for (int task = 0; task < graph.taskCount(); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                for (TaskNeed need : needs.of(task, option)) {
                    BitSet set = new BitSet();
                    IntStream.range(0, need.choiceCount()).map(need::resource).forEach(set::set);
                    all.or(set);
                    uses.merge(set, 1, Integer::sum);
                    choices += need.choiceCount();
                }
            }
        }
        return Stream.concat(Stream.of(all), MachineSetBound.commonest(uses, CHOICES_READ / choices))
                .mapToLong(set -> ofSet(set, ready, paths))
                .max()
                .orElseThrow();
    }

    private long ofSet(BitSet set, long[] ready, PathLengths paths) {
        double work = 0;
        long first = Long.MAX_VALUE;
        long tail = Long.MAX_VALUE;
        for (int task = 0; task < graph.taskCount(); task++) {
            double least = Double.POSITIVE_INFINITY;
            for (int option = 0; option < graph.optionCount(task) && least > 0; option++) {
                least = Math.min(least, work(task, option, set));
            }
            if (least > 0) {
                work += least;
                first = Math.min(first, ready[task]);
                tail = Math.min(tail, paths.tail(task));
            }
        }
        return work == 0 ? 0 : afterWork(set.stream().toArray(), first, work * (1 - SAFETY)) + tail;
    }

    /** The units times the ticks that an option must take from the set. A batch shares what its machine needs. */
    private double work(int task, int option, BitSet set) {
        TaskNeed[] own = needs.of(task, option);
        long duration = graph.duration(task, option);
        double work = 0;
        for (int index = 0; duration > 0 && index < own.length; index++) {
            if (isWithin(own[index], set)) {
                double share = index < rules.ownNeedCount(task, option)
                        ? 1
                        : Graphs.machineTime(graph, task, option) / (double) duration;
                work += share * own[index].units() * (double) Math.min(duration, own[index].heldFor());
            }
        }
        return work;
    }

    private static boolean isWithin(TaskNeed need, BitSet set) {
        int choice = 0;
        while (choice < need.choiceCount() && set.get(need.resource(choice))) {
            choice++;
        }
        return choice == need.choiceCount();
    }

    /** A time before which the resources cannot have done so much work. */
    private long afterWork(int[] resources, long from, double work) {
        long time = from;
        double left = work;
        for (int step = 0; step <= MOST_CHANGES / resources.length; step++) {
            long units = 0;
            long next = WorkingTime.NEVER;
            for (int resource : resources) {
                units += rules.unitsAt(resource, time);
                next = Math.min(next, rules.nextChange(resource, time));
            }
            if (next == WorkingTime.NEVER || (double) units * (double) (next - time) >= left) {
                return time + (units == 0 ? 0 : (long) Math.ceil(left / (double) units));
            }
            left -= (double) units * (double) (next - time);
            time = next;
        }
        return time;
    }
}
