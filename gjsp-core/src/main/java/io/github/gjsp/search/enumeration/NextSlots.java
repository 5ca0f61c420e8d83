package io.github.gjsp.search.enumeration;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.support.TaskNeeds;
import io.github.gjsp.timetable.ResourceLoads;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Every slot that a task can lead in a shop with resources or batches: with each set of later tasks, and each crew. */
final class NextSlots {
    private final TaskGraph graph;
    private final ResourceRules resources;
    private final TaskNeeds needs;
    private final Timing timing;
    private final ResourceLoads loads;
    private final SlotTiming slot;
    private final int[] members;
    private final BooleanSupplier mayGoOn;

    /** {@code mayGoOn} is asked before each crew is tried, since there may be very many. */
    NextSlots(TaskGraph graph, Timing timing, BooleanSupplier mayGoOn) {
        this.graph = graph;
        this.timing = timing;
        this.mayGoOn = mayGoOn;
        resources = graph.resources();
        needs = TaskNeeds.of(graph);
        loads = new ResourceLoads(graph);
        slot = Staffing.of(graph).newSlotTiming();
        members = new int[graph.taskCount()];
    }

    /** Adds the slots on a machine after a node, of a task with any of the ready tasks that have higher numbers. */
    void collect(int task, int machine, int before, IntPredicate isReady, List<Placement> found) {
        members[0] = task;
        grow(1, resources.room(machine) - resources.size(task), machine, before, isReady, found);
    }

    private void grow(int count, long room, int machine, int before, IntPredicate isReady, List<Placement> found) {
        int[] tasks = Arrays.copyOf(members, count);
        long ready = timing.afterSetup(machine, before, timing.end[before], tasks[0]);
        slot.begin(machine);
        for (int task : tasks) {
            int option = graph.optionOn(task, machine);
            ready = Math.max(ready, timing.ready(task));
            slot.addTask(graph.duration(task, option), graph.rules().isPausable(task));
            Arrays.stream(needs.of(task, option), 0, needs.heldCount(task, option, task == tasks[0]))
                    .forEach(slot::addNeed);
        }
        staff(0, tasks, machine, ready, found);
        for (int next = tasks[count - 1] + 1;
                resources.room(machine) > 0 && next < members.length && mayGoOn.getAsBoolean();
                next++) {
            if (isReady.test(next)
                    && takesTime(tasks[0], machine)
                    && takesTime(next, machine)
                    && !graph.rules().isFixed(next)
                    && resources.size(next) <= room
                    && graph.rules().family(next) == graph.rules().family(tasks[0])) {
                members[count] = next;
                grow(count + 1, room - resources.size(next), machine, before, isReady, found);
            }
        }
    }

    private boolean takesTime(int task, int machine) {
        int option = graph.optionOn(task, machine);
        return option >= 0 && graph.duration(task, option) > 0;
    }

    private void staff(int place, int[] tasks, int machine, long ready, List<Placement> found) {
        if (place < slot.needCount()) {
            for (int choice = 0; choice < slot.need(place).choiceCount() && mayGoOn.getAsBoolean(); choice++) {
                slot.choose(place, choice);
                staff(place + 1, tasks, machine, ready, found);
            }
            return;
        }
        long start = slot.earliestStart(ready, WorkingTime.NEVER, loads);
        if (start != WorkingTime.NEVER) {
            long end = slot.end();
            found.add(new Placement(
                    tasks,
                    machine,
                    start,
                    end,
                    IntStream.range(0, place)
                            .mapToObj(need -> new Placement.Hold(
                                    slot.resource(need), slot.need(need).units(), slot.heldUntil(need, start, end)))
                            .toList()));
        }
    }

    /** Holds what a slot needs if {@code sign} is 1, and gives it back if it is -1. */
    void hold(Placement placement, int sign) {
        for (Placement.Hold hold : placement.holds) {
            loads.hold(hold.resource(), sign * hold.units(), placement.start, hold.until());
        }
    }

    /** The chromosome with the crews and batches of these slots. */
    Chromosome withChoices(Chromosome chromosome, Iterable<Placement> placements) {
        int[][] crews = new int[members.length][];
        boolean[] joins = new boolean[members.length];
        for (Placement placement : placements) {
            int first = placement.tasks[0];
            int[] held =
                    placement.holds.stream().mapToInt(Placement.Hold::resource).toArray();
            int next = 0;
            for (int task : placement.tasks) {
                int option = chromosome.optionOf(task);
                int own = needs.heldCount(task, option, task == first);
                crews[task] =
                        Arrays.copyOf(Arrays.copyOfRange(held, next, next + own), resources.needCount(task, option));
                System.arraycopy(
                        held,
                        resources.ownNeedCount(first, chromosome.optionOf(first)),
                        crews[task],
                        own,
                        crews[task].length - own);
                joins[task] = task != first;
                next += own;
            }
        }
        return chromosome.withChoices(crews, joins);
    }
}
