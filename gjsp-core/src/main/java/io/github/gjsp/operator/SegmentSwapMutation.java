package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Inside a piece only route arcs exist, and renumbering keeps those. */
final class SegmentSwapMutation implements Mutation {
    private static final int CUT = -1;

    private final int[] jobOfTask;
    private final int[] order;

    SegmentSwapMutation(TaskGraph graph) {
        order = new int[graph.taskCount()];
        jobOfTask = new int[graph.taskCount()];
        Arrays.setAll(jobOfTask, task -> graph.linksJobs(task) ? CUT : graph.job(task, 0));
    }

    @Override
    public Chromosome mutate(Chromosome chromosome, UniformRandomProvider random) {
        chromosome.copyOrderTo(order);
        int pieceStart = 0;
        for (int position = 0; position <= order.length; position++) {
            if (position == order.length || jobOfTask[order[position]] == CUT) {
                int length = position - pieceStart;
                if (length >= 2) {
                    int one = random.nextInt(length);
                    int another = (one + 1 + random.nextInt(length - 1)) % length;
                    swapGenes(pieceStart + Math.min(one, another), pieceStart + Math.max(one, another));
                }
                pieceStart = position + 1;
            }
        }
        return chromosome.withOrder(order);
    }

    private void swapGenes(int left, int right) {
        if (jobOfTask[order[left]] != jobOfTask[order[right]]) {
            int toRight = shiftJob(left, right, 1);
            order[left] = shiftJob(right, left, -1);
            order[right] = toRight;
        }
    }

    /** Moves each task of the job at {@code from} to that job's next gene, and returns the one that is left over. */
    private int shiftJob(int from, int to, int direction) {
        int carried = order[from];
        int job = jobOfTask[carried];
        for (int position = from + direction; position != to; position += direction) {
            int task = order[position];
            if (jobOfTask[task] == job) {
                order[position] = carried;
                carried = task;
            }
        }
        return carried;
    }
}
