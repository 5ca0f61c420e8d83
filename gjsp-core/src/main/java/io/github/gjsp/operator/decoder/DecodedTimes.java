package io.github.gjsp.operator.decoder;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timetable.TimesView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times that one thread's decoder gave a chromosome last. */
public final class DecodedTimes extends TimesView {
    public final long[] starts;

    private final Decoder decoder;
    private final FloorRules rules;
    private final boolean hasResources;
    private final JobCosts costs;
    private long[] ends;
    private @Nullable Chromosome chromosome;

    /** The decoder, if its timetable holds the chromosome and so knows its ends, loads and setups. */
    private @Nullable TimetableDecoder placed;

    private long @Nullable [] loads;

    public DecodedTimes(TaskGraph graph, Decoder decoder) {
        super(graph);
        this.decoder = decoder;
        rules = graph.rules();
        hasResources = !graph.resources().isEmpty();
        costs = JobCosts.of(graph);
        starts = new long[graph.taskCount()];
        ends = new long[starts.length];
    }

    /** Decodes a chromosome. */
    public DecodedTimes of(Chromosome given) {
        if (hasResources && !(decoder instanceof TimetableDecoder)) {
            return adopt(requireNonNull(decoder.decodeWithResources(given, starts), "the decoder returned null"));
        }
        decoder.decode(given, starts);
        chromosome = given;
        placed = decoder instanceof TimetableDecoder own ? own : null;
        loads = null;
        return this;
    }

    /** Shows a feasible schedule, which need not be one that the decoder would make. */
    public DecodedTimes of(Schedule schedule) {
        for (int task = 0; task < starts.length; task++) {
            Job job = schedule.problem().jobs().get(graph().job(task, 0));
            starts[task] = schedule.assignment(
                            job.id(),
                            job.operations().get(graph().step(task, 0)).id())
                    .start();
        }
        return adopt(Chromosome.of(schedule));
    }

    private DecodedTimes adopt(Chromosome staffed) {
        chromosome = staffed;
        placed = null;
        loads = null;
        ends = staffed.ends(starts);
        return this;
    }

    @Override
    public int option(int task) {
        return requireNonNull(chromosome).optionOf(task);
    }

    @Override
    public long start(int task) {
        return starts[task];
    }

    @Override
    public long end(int task) {
        return placed != null
                ? placed.times.end(task)
                : hasResources ? ends[task] : rules.end(task, option(task), starts[task]);
    }

    @Override
    public Chromosome toChromosome() {
        return placed == null ? requireNonNull(chromosome) : placed.withChoicesMade(requireNonNull(chromosome));
    }

    @Override
    public long objective() {
        return placed == null ? super.objective() : placed.times.objective();
    }

    @Override
    protected long[] jobEnds() {
        for (int job = 0; job < graph().jobCount(); job++) {
            ends[costs.lastTask(job)] = end(costs.lastTask(job));
        }
        return ends;
    }

    @Override
    public long totalSetup() {
        if (placed != null) {
            return placed.times.totalSetup();
        }
        if (hasResources) {
            return toSchedule().value(Term.SETUP_TIME);
        }
        int[] family = IntStream.range(0, graph().machineCount())
                .map(rules::initialFamily)
                .toArray();
        long total = 0;
        for (int task : Orders.byTime(toChromosome(), starts)) {
            int machine = machine(task);
            total += rules.setup(machine, family[machine], rules.family(task));
            family[machine] = rules.family(task);
        }
        return total;
    }

    @Override
    public long load(int machine) {
        if (placed != null) {
            return placed.times.load(machine);
        }
        loads = loads == null ? addLoads() : loads;
        return loads[machine];
    }

    private long[] addLoads() {
        long[] byMachine = IntStream.range(0, graph().machineCount())
                .mapToLong(rules::fixedLoad)
                .toArray();
        Map<List<Long>, Long> batches = new HashMap<>();
        for (int task = 0; task < starts.length; task++) {
            int machine = machine(task);
            long work = rules.isFixed(task) ? 0 : work(task);
            if (graph().resources().room(machine) > 0) {
                List<Long> batch = List.of((long) machine, starts[task]);
                work = -batches.getOrDefault(batch, 0L) + batches.merge(batch, work, Math::max);
            }
            byMachine[machine] += work;
        }
        return byMachine;
    }

    private long work(int task) {
        long work = graph().duration(task, option(task));
        if (hasResources && graph().resources().needCount(task, option(task)) > 0) {
            TaskNeed first = graph().resources().need(task, option(task), 0);
            return Math.max(work, first.duration(first.choiceOf(toChromosome().resourceOf(task, 0))));
        }
        return work;
    }
}
