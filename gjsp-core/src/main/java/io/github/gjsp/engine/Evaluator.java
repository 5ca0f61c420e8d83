package io.github.gjsp.engine;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Schedule;
import java.util.List;
import java.util.stream.IntStream;

/** Decodes and scores chromosomes for one thread. */
final class Evaluator {
    private final Problem problem;
    private final Decoder part;
    private final Decoder decoder;
    private final int[] lastTasks;
    private final long[] starts;

    Evaluator(Problem problem, Decoder part) {
        TaskGraph graph = problem.graph();
        this.problem = problem;
        this.part = part;
        decoder = part.forWorker(graph);
        lastTasks = IntStream.range(0, graph.taskCount())
                .filter(task -> graph.successorCount(task) == 0)
                .toArray();
        starts = new long[graph.taskCount()];
    }

    long cost(Chromosome chromosome) {
        decoder.decode(chromosome, starts);
        long makespan = 0;
        for (int task : lastTasks) {
            makespan = Math.max(makespan, starts[task] + chromosome.durationOf(task));
        }
        return makespan;
    }

    /** The individual's schedule, once it has passed the checker. */
    Schedule checkedSchedule(Individual individual) {
        long cost = cost(individual.chromosome());
        Schedule schedule = individual.chromosome().toSchedule(problem, starts);
        List<Violation> violations = ScheduleChecker.check(schedule);
        if (!violations.isEmpty()) {
            throw Faults.of("decoder", part, "made an infeasible schedule: " + violations.get(0), null);
        }
        if (cost != individual.cost()) {
            throw Faults.of(
                    "decoder", part, "gave one chromosome the costs " + individual.cost() + " and " + cost, null);
        }
        return schedule;
    }
}
