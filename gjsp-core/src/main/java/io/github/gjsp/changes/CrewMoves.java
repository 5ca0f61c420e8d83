package io.github.gjsp.changes;

import static io.github.gjsp.timetable.Timing.NONE;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.support.TaskNeeds;
import io.github.gjsp.timetable.Timetable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The part of {@link ChangeMoves} for resources and batches: what a neighbour asks for, and who waits for whom. */
final class CrewMoves {

    private final EarlierPlan earlier;
    private final TaskGraph graph;
    private final TaskNeeds needs;
    private final Timetable table;
    private final int[][] baseCrews;
    private final int[] baseOptions;
    private final int[] baseBatch;

    /** A draw replaces rows and never changes one, since they are shared. */
    private final int[][] crews;

    private final int[] batch;

    CrewMoves(EarlierPlan earlier) {
        this.earlier = earlier;
        graph = earlier.problem.graph();
        needs = TaskNeeds.of(graph);
        table = new Timetable(graph);
        baseCrews = new int[graph.taskCount()][];
        baseOptions = new int[baseCrews.length];
        crews = new int[baseCrews.length][];
        batch = new int[baseCrews.length];
        baseBatch = new int[baseCrews.length];
    }

    /** Writes the end of each task. */
    void moveFrom(Candidate candidate, long[] ends) {
        Chromosome decoded = candidate.chromosome();
        decoded.copyOptionsTo(baseOptions);
        table.load(decoded, task -> candidate.starts()[task]);
        System.arraycopy(table.end, 0, ends, 0, baseCrews.length);
        for (int task = 0; task < baseCrews.length; task++) {
            boolean mayShare = graph.resources().room(table.machine(task)) > 0
                    && !table.fixed[task]
                    && decoded.durationOf(task) > 0;
            baseBatch[task] = mayShare ? table.slotOf(task) : Batches.NONE;
            baseCrews[task] = new int[needs.of(task, baseOptions[task]).length];
            for (int need = 0; need < baseCrews[task].length; need++) {
                baseCrews[task][need] = decoded.resourceOf(task, need);
            }
        }
    }

    void reset() {
        System.arraycopy(baseCrews, 0, crews, 0, crews.length);
        System.arraycopy(baseBatch, 0, batch, 0, batch.length);
    }

    /** Adds what the traced tasks wait for: their batches, their jobs or machines, and whoever had their resources last. */
    void trace(boolean[] traced, int[] byStart) {
        int[][] holders = lastHolders(byStart);
        for (int place = byStart.length - 1; place >= 0; place--) {
            int slot = table.slotOf(byStart[place]);
            if (traced[byStart[place]] && !table.fixed[slot]) {
                int cause = causeOf(slot);
                long ready = cause == NONE ? 0 : table.end[cause];
                for (int member = slot; member != NONE; member = table.nextMember(member)) {
                    traced[member] = true;
                    Arrays.stream(holders[member])
                            .filter(holder -> holder != NONE && ready < table.start[slot] && table.end[holder] > ready)
                            .forEach(holder -> traced[holder] = true);
                }
                traced[cause == NONE ? slot : cause] = true;
            }
        }
    }

    /** The task that a slot waited for last, in its jobs or on its machine. */
    private int causeOf(int slot) {
        int before = table.nodeBefore(table.machine(slot), table.positionOf(slot));
        int cause = NONE;
        for (int member = slot; member != NONE; member = table.nextMember(member)) {
            int own = table.heldUpBy(member, table.machine(slot), before);
            cause = own != NONE && (cause == NONE || table.end[own] > table.end[cause]) ? own : cause;
        }
        return cause;
    }

    /** For each task and need, the task that took that resource last before it. */
    private int[][] lastHolders(int[] byStart) {
        int[] last = new int[graph.resources().resourceCount()];
        Arrays.fill(last, NONE);
        int[][] holders = new int[baseCrews.length][];
        for (int task : byStart) {
            holders[task] = Arrays.stream(baseCrews[task])
                    .map(resource -> last[resource])
                    .toArray();
            Arrays.stream(baseCrews[task]).forEach(resource -> last[resource] = task);
        }
        return holders;
    }

    /** A task leaves its batch. On another machine it has other needs, which the decoder meets unless the earlier plan did. */
    void move(int task, int option) {
        batch[task] = Batches.NONE;
        crews[task] = option == baseOptions[task]
                ? baseCrews[task]
                : option == earlier.options[task] ? earlier.crews[task] : EarlierPlan.NO_CREW;
    }

    /** A node that is no task has no batch to join. */
    void join(int task, int node) {
        batch[task] = node < batch.length ? batch[node] : Batches.NONE;
    }

    /** Gives a task that is on its earlier machine its earlier resources, and the batch that the others of its own are in. */
    void restore(int task, boolean[] inPlace) {
        crews[task] = earlier.crews[task];
        batch[task] = Batches.NONE;
        for (int other = 0; earlier.batch[task] != Batches.NONE && other < batch.length; other++) {
            if (inPlace[other] && earlier.batch[other] == earlier.batch[task]) {
                batch[task] = batch[other];
            }
        }
    }

    /** Meets one of a task's needs with another resource, or leaves that to the decoder. Returns whether it had a choice. */
    boolean restaff(int task, UniformRandomProvider random) {
        TaskNeed[] own = needs.of(task, baseOptions[task]);
        int[] open = IntStream.range(0, own.length)
                .filter(need -> own[need].choiceCount() > 1)
                .toArray();
        if (open.length == 0) {
            return false;
        }
        int need = open[random.nextInt(open.length)];
        int drawn = own[need].resource(random.nextInt(own[need].choiceCount()));
        int resource = drawn == baseCrews[task][need] || random.nextBoolean() ? Chromosome.ANY_RESOURCE : drawn;
        // The machine's needs come last in a row, and a batch meets them once.
        boolean isShared =
                batch[task] != Batches.NONE && need >= graph.resources().ownNeedCount(task, baseOptions[task]);
        for (int each = 0; each < batch.length; each++) {
            if (each == task || (isShared && batch[each] == batch[task])) {
                crews[each] = crews[each].clone();
                crews[each][crews[each].length - own.length + need] = resource;
            }
        }
        return true;
    }

    Chromosome chromosome(int[] order, int[] options) {
        return Batches.chromosome(graph, order, options, crews, batch);
    }
}
