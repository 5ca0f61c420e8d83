package io.github.gjsp.operator.dispatch;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import org.apache.commons.rng.UniformRandomProvider;

/** How pressing each task is for the objective, with parameters drawn at random so that each dispatch differs. */
final class Urgency {
    private static final double RANK_STEPS = 1000;

    final double meanDuration;

    /** When a task should start for its job to be on time. Without due dates, minus the work that follows it. */
    private final double[] latestStart;

    /** The logarithm of the work left for each unit of job weight: less goes first once jobs are late. */
    private final double[] workPerWeight;

    private final double lookAhead;
    final boolean hasDeadlines;

    Urgency(TaskGraph graph, UniformRandomProvider random) {
        FloorRules rules = graph.rules();
        int count = graph.taskCount();
        PathLengths paths = PathLengths.of(graph);
        meanDuration = Graphs.meanDuration(graph);
        lookAhead = meanDuration * random.nextDouble(1, 6);
        boolean lateness = Graphs.weighsLateness(graph);
        boolean weighted =
                rules.weight(Term.TARDINESS) + rules.weight(Term.TARDY_JOBS) + rules.weight(Term.FLOW_TIME) > 0;
        hasDeadlines = lateness || weighted;
        double queueing = random.nextDouble(1, 3);
        latestStart = new double[count];
        workPerWeight = new double[count];
        double[] weight = new double[count];
        for (int task = count - 1; task >= 0; task--) {
            double end = hasDeadlines ? Double.POSITIVE_INFINITY : 0;
            for (int member = 0; member < graph.memberCount(task); member++) {
                int job = graph.job(task, member);
                weight[task] += (double) rules.jobWeight(job);
                end = Math.min(
                        end,
                        lateness && rules.weight(Term.FLOW_TIME) == 0
                                ? (double) Math.min(rules.jobDue(job), Problem.MAX_TIME >> 20)
                                : 0);
            }
            for (int index = 0; index < graph.successorCount(task); index++) {
                end = Math.min(end, latestStart[graph.successor(task, index)]);
                weight[task] = Math.max(weight[task], weight[graph.successor(task, index)]);
            }
            latestStart[task] = end - queueing * (double) graph.shortestDuration(task);
            double work = meanDuration / 4 + graph.shortestDuration(task) + paths.tail(task) / 2.0;
            workPerWeight[task] = weighted ? 2 * StrictMath.log(work / (weight[task] + 0.01)) : 0;
        }
    }

    /** Less is more pressing at this time. */
    double score(int task, long now) {
        double slack = latestStart[task] - (double) now;
        return workPerWeight[task] + (hasDeadlines ? Math.max(0, slack) : slack) / lookAhead;
    }

    /** A fixed order for the queues, which is that of the scores at time 0. */
    long rank(int task) {
        return (long) (RANK_STEPS * score(task, 0));
    }
}
