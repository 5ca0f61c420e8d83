package io.github.gjsp.genetic;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Translates between the indices of a chromosome and the ids of a schedule. */
final class ScheduleMapping {
    private ScheduleMapping() {}

    static Schedule toSchedule(Problem problem, Chromosome chromosome, long[] starts) {
        TaskGraph graph = chromosome.graph();
        if (!graph.equals(problem.graph())) {
            throw new BadArgument(Message.of("chromosome.otherGraph").with("problem", problem));
        }
        int[] firstRow = new int[chromosome.size()];
        int count = 0;
        for (int position = 0; position < chromosome.size(); position++) {
            firstRow[chromosome.taskAt(position)] = count;
            count += graph.memberCount(chromosome.taskAt(position));
        }
        // Made in the order of the tasks, which walks the problem as it lies in memory; listed in that of the
        // chromosome.
        Assignment[] rows = new Assignment[count];
        boolean isPlain = graph.resources().isEmpty();
        Chromosome staffed = isPlain ? chromosome : CrewMapping.staffed(chromosome, starts);
        long[] ends = ends(staffed, starts);
        for (int task = 0; task < firstRow.length; task++) {

            for (int member = 0; member < graph.memberCount(task); member++) {
                Assignment row = rowOf(problem, chromosome, task, member, starts[task], ends[task]);
                rows[firstRow[task] + member] =
                        isPlain ? row : row.with(CrewMapping.resourceIds(problem, staffed, task));
            }
        }
        return Schedule.of(problem, Arrays.asList(rows));
    }

    static long[] ends(Chromosome chromosome, long[] starts) {
        if (!chromosome.graph().resources().isEmpty()) {
            return CrewMapping.ends(CrewMapping.staffed(chromosome, starts), starts);
        }
        long[] ends = new long[chromosome.size()];
        Arrays.setAll(ends, task -> chromosome.graph().rules().end(task, chromosome.optionOf(task), starts[task]));
        return ends;
    }

    private static Assignment rowOf(
            Problem problem, Chromosome chromosome, int task, int member, long start, long end) {
        TaskGraph graph = chromosome.graph();
        Job job = problem.jobs().get(graph.job(task, member));
        return Assignment.of(
                job.id(),
                job.operations().get(graph.step(task, member)).id(),
                problem.machines().get(chromosome.machineOf(task)).id(),
                start,
                end);
    }

    static Chromosome toChromosome(Schedule schedule) {
        Problem problem = schedule.problem();
        TaskGraph graph = problem.graph();
        Map<String, Integer> machineIndex = new HashMap<>();
        problem.machines().forEach(machine -> machineIndex.put(machine.id(), machineIndex.size()));
        Assignment[] rows = new Assignment[graph.taskCount()];
        int[] options = new int[rows.length];
        for (int task = 0; task < rows.length; task++) {
            Job job = problem.jobs().get(graph.job(task, 0));
            rows[task] = schedule.assignment(
                    job.id(), job.operations().get(graph.step(task, 0)).id());
            options[task] = graph.optionOn(task, requireNonNull(machineIndex.get(rows[task].machine())));
            if (options[task] < 0) {
                throw new InfeasibleChromosomeException(Message.of("chromosome.ineligibleMachine")
                        .with("task", graph.describe(task))
                        .with("machine", rows[task].machine()));
            }
        }
        // The sort is stable, so tasks of no duration at one instant stay in task order, which keeps precedence.
        int[] order = IntStream.range(0, rows.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(task -> rows[task].start())
                        .thenComparingLong(task -> rows[task].end())
                        .thenComparingInt(task -> rows[task].end() > rows[task].start()
                                        && graph.resources().room(graph.machine(task, options[task])) > 0
                                ? graph.machine(task, options[task])
                                : -1))
                .mapToInt(Integer::intValue)
                .toArray();
        Chromosome chromosome = Chromosome.of(graph, order, options);
        return graph.resources().isEmpty() ? chromosome : CrewMapping.withChoicesOf(problem, chromosome, rows);
    }
}
