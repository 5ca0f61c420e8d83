package io.github.gjsp.operator.dispatch;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.support.TaskHeap;
import io.github.gjsp.support.TaskNeeds;
import io.github.gjsp.timetable.OrderPlacer;
import io.github.gjsp.timetable.Timetable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates a shop floor under all its rules. A free machine looks at its most urgent waiting tasks, and takes the one
 * with the best mix of urgency, worth, short setup and speed, in the manner of the ATCS rule.
 */
public final class ShopFloorDispatcher {
    private static final int CANDIDATES = 24;

    /** What it counts for that a task's successor could go to a machine that is running dry, and that the task itself could. */
    private static final double FEEDING = 0.7;

    private static final double LEAVING = 3;

    /** With this many tasks waiting, a machine counts as half starved. */
    private static final double THIN_QUEUE = 1.5;

    /** A batch of twice as many tasks counts as much as a task of half the work. */
    private static final double FULLNESS = 2;

    private final TaskGraph graph;
    private final FloorRules rules;
    private final OrderPlacer placer;
    private final Timetable table;
    private final Urgency urgency;
    private final double aversionToWaste;

    /** Where people are scarce, a task should shun options that take this many times its least effort; 0 lets it take any. */
    private final double mostEffort;

    private final int[] order;
    private final int[] options;
    private final int[] waitingFor;
    private final boolean[] placed;
    private final TaskHeap[] queues;
    private final boolean[] awake;
    private final TaskHeap arrivals = new TaskHeap();
    private final TaskHeap machines = new TaskHeap();
    private final int[] candidates = new int[CANDIDATES];

    /** The tasks that wait for each machine, each shared out among its options. */
    private final double[] backlog;

    private int count;

    private ShopFloorDispatcher(TaskGraph graph, UniformRandomProvider random) {
        this.graph = graph;
        rules = graph.rules();
        table = new Timetable(graph);
        placer = new OrderPlacer(table, false);
        urgency = new Urgency(graph, random);
        aversionToWaste = random.nextDouble(2, 8) / urgency.meanDuration;
        mostEffort = graph.resources().resourceCount() > 0 && random.nextBoolean() ? random.nextDouble(1.2, 1.8) : 0;
        order = new int[graph.taskCount()];
        options = new int[order.length];
        waitingFor =
                IntStream.range(0, order.length).map(graph::predecessorCount).toArray();
        placed = new boolean[order.length];
        queues = Stream.generate(TaskHeap::new).limit(graph.machineCount()).toArray(TaskHeap[]::new);
        awake = new boolean[queues.length];
        backlog = new double[queues.length];
    }

    public static Chromosome dispatch(TaskGraph graph, UniformRandomProvider random) {
        return new ShopFloorDispatcher(graph, random).run();
    }

    private Chromosome run() {
        IntStream.range(0, order.length)
                .filter(task -> waitingFor[task] == 0)
                .forEach(task -> arrivals.add(task, rules.release(task)));
        while (count < order.length) {
            if (machines.isEmpty() || (!arrivals.isEmpty() && arrivals.leastKey() <= machines.leastKey())) {
                long now = arrivals.leastKey();
                arrive(arrivals.poll(), now);
            } else {
                long now = machines.leastKey();
                serve(machines.poll(), now);
            }
        }
        return Chromosome.of(graph, order, options);
    }

    private void arrive(int task, long now) {
        if (rules.isFixed(task)) {
            place(task, 0);
            return;
        }
        addToBacklog(task, 1);
        double most = mostEffort == 0
                ? 0
                : mostEffort
                        * IntStream.range(0, graph.optionCount(task))
                                .mapToLong(option -> effort(task, option))
                                .min()
                                .orElseThrow();
        for (int option = 0; option < graph.optionCount(task); option++) {
            if (most == 0 || effort(task, option) <= most) {
                queues[graph.machine(task, option)].add(task, urgency.rank(task));
                wake(graph.machine(task, option), now);
            }
        }
    }

    /** The time for which an option holds its machine, and each of its resources. */
    private long effort(int task, int option) {
        long duration = graph.duration(task, option);
        return duration
                + Arrays.stream(TaskNeeds.of(graph).of(task, option))
                        .mapToLong(need -> Math.min(need.heldFor(), duration))
                        .sum();
    }

    private void wake(int machine, long now) {
        if (!awake[machine]) {
            awake[machine] = true;
            long free = Math.max(now, table.end[placer.last(machine)]);
            long working = rules.workingTime(machine).nextWorking(free);
            machines.add(machine, working == WorkingTime.NEVER ? free : working);
        }
    }

    private void serve(int machine, long now) {
        awake[machine] = false;
        int found = 0;
        while (found < CANDIDATES && !queues[machine].isEmpty()) {
            candidates[found] = queues[machine].poll();
            found += placed[candidates[found]] ? 0 : 1;
        }
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < found; index++) {
            int task = candidates[index];
            queues[machine].add(task, urgency.rank(task));
            int option = graph.optionOn(task, machine);
            long waste =
                    Math.max(table.setup(machine, placer.last(machine), task), placer.trialStart(task, option) - now)
                            + graph.duration(task, option)
                            - graph.shortestDuration(task);
            double score = urgency.score(task, now)
                    + aversionToWaste * (double) waste
                    + (urgency.hasDeadlines ? starvation(task, machine) : 0)
                    - FULLNESS * batchGain(task, machine, found);
            if (score < least) {
                least = score;
                best = task;
            }
        }
        if (best >= 0) {
            addToBacklog(best, -1);
            place(best, graph.optionOn(best, machine));
            fillBatch(machine, found);
            wake(machine, now);
        }
    }

    /** The logarithm of how many candidates could run in a batch with this one. */
    private double batchGain(int task, int machine, int found) {
        long room = graph.resources().room(machine);
        if (room == 0) {
            return 0;
        }
        int members = 1;
        room -= graph.resources().size(task);
        for (int index = 0; index < found; index++) {
            int other = candidates[index];
            if (other != task
                    && rules.family(other) == rules.family(task)
                    && graph.resources().size(other) <= room) {
                room -= graph.resources().size(other);
                members++;
            }
        }
        return StrictMath.log(members);
    }

    private void fillBatch(int machine, int found) {
        for (int index = 0; index < found && graph.resources().room(machine) > 0; index++) {
            int task = candidates[index];
            if (!placed[task] && placer.joinLast(task, graph.optionOn(task, machine))) {
                addToBacklog(task, -1);
                record(task, table.option(task));
            }
        }
    }

    private void addToBacklog(int task, int sign) {
        for (int option = 0; option < graph.optionCount(task); option++) {
            backlog[graph.machine(task, option)] += (double) sign / graph.optionCount(task);
        }
    }

    /** An idle machine delays every late job, so a task is better if it feeds one that is running dry, and worse if it is taken from one. */
    private double starvation(int task, int machine) {
        double feeds = graph.successorCount(task) == 0 ? 0 : greatestNeed(graph.successor(task, 0), -1);
        return (graph.optionCount(task) == 1 ? 0 : LEAVING * (greatestNeed(task, machine) - need(machine)))
                - FEEDING * feeds;
    }

    private double greatestNeed(int task, int besides) {
        double greatest = 0;
        for (int option = 0; option < graph.optionCount(task); option++) {
            int machine = graph.machine(task, option);
            greatest = machine == besides ? greatest : Math.max(greatest, need(machine));
        }
        return greatest;
    }

    private double need(int machine) {
        double queue = backlog[machine] / THIN_QUEUE;
        return 1 / (1 + queue * queue);
    }

    private void place(int task, int option) {
        placer.append(task, option, true);
        record(task, option);
    }

    private void record(int task, int option) {
        placed[task] = true;
        options[task] = option;
        order[count++] = task;
        for (int index = 0; index < graph.successorCount(task); index++) {
            int next = graph.successor(task, index);
            if (--waitingFor[next] == 0) {
                arrivals.add(next, table.ready(next));
            }
        }
    }
}
