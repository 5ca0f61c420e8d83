package io.github.gjsp.engine;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timing.Timing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Brings a new plan as close to the earlier one as it can at no cost to the objective: tasks get their earlier machines
 * and places back, and then those that would start needlessly early keep their earlier starts.
 */
final class ChangeReducer {
    /** Tasks decoded in all, which takes some tens of milliseconds. A count and not a time, so that a seed fixes the result. */
    private static final long WORK = 3_000_000;

    private static final int OWN_OBJECTIVE_SLOWDOWN = 30;
    private static final int PIECES = 16;

    private final Problem problem;
    private final TaskGraph graph;
    private final FloorRules rules;
    private final WarmStart earlier;
    private final Evaluator evaluator;
    private long trialsLeft;
    private Individual best;
    private long[] starts = {};
    private double distance = Double.POSITIVE_INFINITY;

    ChangeReducer(Problem problem, Parts parts, WarmStart earlier, Individual found, boolean hurried) {
        this.problem = problem;
        this.earlier = earlier;
        graph = problem.graph();
        rules = graph.rules();
        evaluator = new Evaluator(problem, parts);
        best = found;
        trialsLeft = hurried ? 0 : WORK / graph.taskCount() / (parts.objective() == null ? 1 : OWN_OBJECTIVE_SLOWDOWN);
        adopt(found.chromosome());
    }

    Incumbent run() {
        Chromosome whole = earlier.toChromosome();
        for (double before = Double.POSITIVE_INFINITY; distance < before && trialsLeft > 0; ) {
            before = distance;
            for (int piece = PIECES; piece > 0 && trialsLeft > 0; piece--) {
                adopt(withHeadOf(whole, (int) ((long) whole.size() * piece / PIECES)));
            }
            for (int task = 0; task < starts.length && trialsLeft > 0; task++) {
                if (earlier.options[task] != WarmStart.UNKNOWN
                        && (starts[task] != earlier.starts[task]
                                || best.chromosome().optionOf(task) != earlier.options[task])) {
                    adopt(withRestored(task));
                }
            }
        }
        holdStarts();
        Schedule held = best.chromosome().toSchedule(problem, starts);
        boolean asGood = ScheduleChecker.check(held).isEmpty() && evaluator.cost(held) == best.cost();
        return new Incumbent(asGood ? held : evaluator.checkedSchedule(best), best.cost());
    }

    private void adopt(Chromosome trial) {
        trialsLeft--;
        long cost = evaluator.cost(trial);
        double moved = 0;
        for (int task = 0; task < trial.size() && cost <= best.cost(); task++) {
            if (earlier.options[task] != WarmStart.UNKNOWN) {
                // Another machine counts most, then a later start; an earlier one can often be held back.
                long shift = evaluator.starts[task] - earlier.starts[task];
                moved += trial.optionOf(task) != earlier.options[task]
                        ? 2
                        : Math.max(0, Math.signum((double) shift))
                                + 1e-3 * StrictMath.sqrt((double) Math.abs(shift) / (graph.shortestDuration(task) + 1));
            }
        }
        if (cost <= best.cost() && moved < distance) {
            distance = moved;
            best = new Individual(trial, cost);
            starts = evaluator.starts.clone();
        }
    }

    /** The first tasks as they were, and the rest as they are. */
    private Chromosome withHeadOf(Chromosome whole, int length) {
        int[] options = best.chromosome().options();
        int[] head = Arrays.copyOf(whole.order(), length);
        BitSet inHead = new BitSet();
        for (int task : head) {
            inHead.set(task);
            options[task] = whole.optionOf(task);
        }
        trialsLeft--;
        return Chromosome.of(
                graph,
                IntStream.concat(
                                Arrays.stream(head),
                                Arrays.stream(best.chromosome().order()).filter(task -> !inHead.get(task)))
                        .toArray(),
                options);
    }

    private Chromosome withRestored(int task) {
        long[] keys = starts.clone();
        keys[task] = earlier.starts[task];
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            keys[task] = Math.max(keys[task], starts[graph.predecessor(task, index)]);
        }
        for (int index = 0; index < graph.successorCount(task); index++) {
            keys[task] = Math.min(keys[task], starts[graph.successor(task, index)]);
        }
        int[] order = best.chromosome().order();
        Orders.sortStably(order, keys);
        trialsLeft--;
        return best.chromosome().withOrder(order).withOption(task, earlier.options[task]);
    }

    /** From the last task back, so that each finds the room that those after it have left. */
    private void holdStarts() {
        Chromosome chromosome = best.chromosome();
        int[] order = Orders.byTime(chromosome, starts);
        Timing timing = new Timing(graph);
        for (int task : order) {
            timing.place(task, chromosome.optionOf(task), starts[task]);
        }
        starts = timing.start;
        long[] latestEnd = latestCompletions(timing.end);
        int[] next = IntStream.range(0, graph.machineCount()).map(machine -> -1).toArray();
        for (int place = order.length - 1; place >= 0; place--) {
            int task = order[place];
            int machine = chromosome.machineOf(task);
            if (!rules.isFixed(task)
                    && chromosome.optionOf(task) == earlier.options[task]
                    && starts[task] < earlier.starts[task]
                    && canHold(timing, task, machine, next[machine], latestEnd[task])) {
                starts[task] = earlier.starts[task];
            }
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                int before = graph.predecessor(task, index);
                latestEnd[before] = Math.min(latestEnd[before], timing.latestEndBefore(task, index));
            }
            next[machine] = task;
        }
    }

    private boolean canHold(Timing timing, int task, int machine, int next, long latestEnd) {
        long start = earlier.starts[task];
        long end = timing.endFrom(task, earlier.options[task], start);
        return timing.nextStart(task, earlier.options[task], start) == start
                && end <= latestEnd
                && (next < 0 || (start < starts[next] && timing.leavesRoom(machine, task, end, next)));
    }

    /** For each task that completes a job, the latest end that adds nothing to the objective. */
    private long[] latestCompletions(long[] ends) {
        long[] latest = new long[ends.length];
        Arrays.fill(
                latest,
                rules.weight(Term.MAKESPAN) > 0 ? Arrays.stream(ends).max().orElse(0) : Problem.MAX_TIME);
        boolean lateness =
                rules.weight(Term.TARDINESS) + rules.weight(Term.TARDY_JOBS) + rules.weight(Term.MAX_TARDINESS) > 0;
        for (int job = 0; job < graph.jobCount(); job++) {
            int task = graph.task(job, graph.routeLength(job) - 1);
            if (rules.weight(Term.FLOW_TIME) > 0) {
                latest[task] = ends[task];
            } else if (lateness) {
                latest[task] = Math.min(latest[task], Math.max(ends[task], rules.jobDue(job)));
            }
        }
        return latest;
    }
}
