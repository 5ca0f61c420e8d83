package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.problem.TaskGraph;
import org.apache.commons.rng.UniformRandomProvider;

/** Whatever depends on the moved task within the stretch that it passes moves with it, so the order stays feasible. */
final class DragMutation implements Mutation {
    private static final int DRAWS = 3;
    private static final int PARTS_OF_THE_ORDER = 6;
    private static final int LONGEST_REACH = 150;

    private final TaskGraph graph;
    private final int[] order;
    private final int[] dragged;
    private final boolean[] isDragged;

    DragMutation(TaskGraph graph) {
        this.graph = graph;
        order = new int[graph.taskCount()];
        dragged = new int[order.length];
        isDragged = new boolean[order.length];
    }

    @Override
    public Chromosome mutate(Chromosome chromosome, UniformRandomProvider random) {
        chromosome.copyOrderTo(order);
        int[] critical = CriticalTasks.of(chromosome, 0);
        int task = critical[random.nextInt(critical.length)];
        for (int draw = 1; draw < DRAWS && !graph.linksJobs(task); draw++) {
            task = critical[random.nextInt(critical.length)];
        }
        int from = 0;
        while (order[from] != task) {
            from++;
        }
        int reach = Math.min(LONGEST_REACH, 2 + order.length / PARTS_OF_THE_ORDER);
        int to = random.nextInt(Math.max(0, from - reach), Math.min(order.length, from + reach + 1));
        int direction = to >= from ? 1 : -1;
        int count = 0;
        int free = from;
        for (int place = from; place != to + direction; place += direction) {
            int next = order[place];
            if (next == task || followsDragged(next, direction)) {
                isDragged[next] = true;
                dragged[count++] = next;
            } else {
                order[free] = next;
                free += direction;
            }
        }
        for (int index = 0; index < count; index++) {
            isDragged[dragged[index]] = false;
            order[free + index * direction] = dragged[index];
        }
        return chromosome.withOrder(order);
    }

    private boolean followsDragged(int task, int direction) {
        int count = direction > 0 ? graph.predecessorCount(task) : graph.successorCount(task);
        for (int index = 0; index < count; index++) {
            if (isDragged[direction > 0 ? graph.predecessor(task, index) : graph.successor(task, index)]) {
                return true;
            }
        }
        return false;
    }
}
