package io.github.gjsp.genetic;

import io.github.gjsp.genetic.internal.FoundTimes;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps options by task, not by position, so that a change of one array can share the other. */
final class ArrayChromosome implements Chromosome, FoundTimes.Carrier {
    private final TaskGraph graph;
    private final int[] order;
    private final int[] options;
    private final Choices choices;
    private final @Nullable FoundTimes found;

    private ArrayChromosome(TaskGraph graph, int[] order, int[] options, Choices choices) {
        this(graph, order, options, choices, null);
    }

    private ArrayChromosome(TaskGraph graph, int[] order, int[] options, Choices choices, @Nullable FoundTimes found) {
        this.found = found;
        this.graph = graph;
        this.choices = choices;
        this.order = order;
        this.options = options;
    }

    static Chromosome of(TaskGraph graph, int[] order, int[] options) {
        return new ArrayChromosome(graph, checkedOrder(graph, order), checkedOptions(graph, options), Choices.OPEN);
    }

    private static int[] checkedOrder(TaskGraph graph, int[] order) {
        int[] copy = copyOfRightLength(graph, order, "order");
        int position = graph.firstMisplaced(copy);
        if (position >= 0) {
            throw new InfeasibleChromosomeException(whyMisplaced(graph, copy, position));
        }
        return copy;
    }

    private static String whyMisplaced(TaskGraph graph, int[] order, int position) {
        int task = order[position];
        if (task < 0 || task >= order.length) {
            return "position " + position + " holds " + task + ", but tasks run from 0 to " + (order.length - 1);
        }
        BitSet placed = new BitSet();
        Arrays.stream(order, 0, position).forEach(placed::set);
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            int before = graph.predecessor(task, index);
            if (!placed.get(before)) {
                return graph.describe(task) + " at position " + position + " comes before its predecessor "
                        + graph.describe(before);
            }
        }
        return graph.describe(task) + " appears a second time at position " + position;
    }

    private static int[] checkedOptions(TaskGraph graph, int[] options) {
        int[] copy = copyOfRightLength(graph, options, "option array");
        for (int task = 0; task < copy.length; task++) {
            requireOption(graph, task, copy[task]);
        }
        return copy;
    }

    private static void requireOption(TaskGraph graph, int task, int option) {
        if (option < 0 || option >= graph.optionCount(task)) {
            throw new InfeasibleChromosomeException(graph.describe(task) + " has no option " + option
                    + "; its options run from 0 to " + (graph.optionCount(task) - 1));
        }
    }

    private static int[] copyOfRightLength(TaskGraph graph, int[] values, String what) {
        if (values.length != graph.taskCount()) {
            throw new InfeasibleChromosomeException("the " + what + " has " + values.length + " entries, but there are "
                    + graph.taskCount() + " tasks");
        }
        return values.clone();
    }

    @Override
    public TaskGraph graph() {
        return graph;
    }

    @Override
    public int size() {
        return order.length;
    }

    @Override
    public int taskAt(int position) {
        return order[position];
    }

    @Override
    public int optionOf(int task) {
        return options[task];
    }

    @Override
    public int[] order() {
        return order.clone();
    }

    @Override
    public int[] options() {
        return options.clone();
    }

    @Override
    public void copyOrderTo(int[] buffer) {
        System.arraycopy(order, 0, buffer, 0, order.length);
    }

    @Override
    public void copyOptionsTo(int[] buffer) {
        System.arraycopy(options, 0, buffer, 0, options.length);
    }

    @Override
    public Chromosome withOrder(int[] newOrder) {
        return new ArrayChromosome(graph, checkedOrder(graph, newOrder), options, choices);
    }

    @Override
    public Chromosome withOptions(int[] newOptions) {
        int[] checked = checkedOptions(graph, newOptions);
        return new ArrayChromosome(graph, order, checked, choices.keptFor(options, checked));
    }

    @Override
    public Chromosome withOption(int task, int option) {
        requireOption(graph, task, option);
        int[] changed = options.clone();
        changed[task] = option;
        return new ArrayChromosome(graph, order, changed, choices.keptFor(options, changed));
    }

    @Override
    public int resourceOf(int task, int need) {
        return choices.resourceOf(task, need);
    }

    @Override
    public boolean joinsBatch(int task) {
        return choices.joinsBatch(task);
    }

    @Override
    public Chromosome withChoices(int[][] resources, boolean[] joinsBatch) {
        return new ArrayChromosome(graph, order, options, Choices.checked(this, resources, joinsBatch));
    }

    @Override
    public @Nullable FoundTimes foundTimes() {
        return found;
    }

    @Override
    public Chromosome withFoundTimes(FoundTimes times) {
        return new ArrayChromosome(graph, order, options, choices, times);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArrayChromosome that
                && graph.equals(that.graph)
                && Arrays.equals(order, that.order)
                && Arrays.equals(options, that.options)
                && choices.equals(that.choices)
                && Objects.equals(found, that.found);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(order) + Arrays.hashCode(options);
    }

    @Override
    public String toString() {
        return "order " + Arrays.toString(order) + ", options " + Arrays.toString(options);
    }
}
