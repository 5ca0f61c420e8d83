package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.support.TaskNeeds;
import io.github.gjsp.timetable.Timetable;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The part of {@link ChangeMoves} for resources and batches: what a neighbour asks for. */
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

    CrewMoves(EarlierPlan earlier, Timetable table) {
        this.earlier = earlier;
        this.table = table;
        graph = earlier.problem.graph();
        needs = TaskNeeds.of(graph);
        baseCrews = new int[graph.taskCount()][];
        baseOptions = new int[baseCrews.length];
        crews = new int[baseCrews.length][];
        batch = new int[baseCrews.length];
        baseBatch = new int[baseCrews.length];
    }

    /** The timetable holds this chromosome. */
    void moveFrom(Chromosome decoded) {
        decoded.copyOptionsTo(baseOptions);
        for (int task = 0; task < baseCrews.length; task++) {
            boolean mayShare = graph.resources().room(table.machine(task)) > 0
                    && !table.fixed[task]
                    && decoded.durationOf(task) > 0;
            baseBatch[task] = mayShare ? table.slotOf(task) : Batches.NONE;
            int count = needs.of(task, baseOptions[task]).length;
            baseCrews[task] = count == 0 ? EarlierPlan.NO_CREW : new int[count];
            for (int need = 0; need < baseCrews[task].length; need++) {
                baseCrews[task][need] = decoded.resourceOf(task, need);
            }
        }
    }

    void reset() {
        System.arraycopy(baseCrews, 0, crews, 0, crews.length);
        System.arraycopy(baseBatch, 0, batch, 0, batch.length);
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
