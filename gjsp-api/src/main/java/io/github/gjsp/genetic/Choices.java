package io.github.gjsp.genetic;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.ResourceRules;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The resources and batches that a chromosome states. Its arrays are empty where it states none. */
final class Choices {
    static final Choices OPEN = new Choices(new int[0][], new BitSet());

    private static final int[] NONE = {};

    private final int[][] resources;
    private final BitSet joins;

    private Choices(int[][] resources, BitSet joins) {
        this.resources = Arrays.stream(resources).allMatch(crew -> crew.length == 0) ? new int[0][] : resources;
        this.joins = joins;
    }

    static Choices checked(Chromosome chromosome, int[][] resources, boolean[] joinsBatch) {
        if (resources.length != chromosome.size() || joinsBatch.length != chromosome.size()) {
            throw new InfeasibleChromosomeException(Message.of("chromosome.choicesWrongLength")
                    .with("crews", resources.length)
                    .with("joins", joinsBatch.length)
                    .with("tasks", chromosome.size()));
        }
        int[][] crews = new int[resources.length][];
        BitSet joins = new BitSet();
        for (int task = 0; task < crews.length; task++) {
            crews[task] = checkedCrew(chromosome, task, resources[task].clone());
            joins.set(task, joinsBatch[task]);
        }
        return new Choices(crews, joins);
    }

    private static int[] checkedCrew(Chromosome chromosome, int task, int[] crew) {
        ResourceRules rules = chromosome.graph().resources();
        int option = chromosome.optionOf(task);
        if (crew.length > 0 && crew.length != rules.needCount(task, option)) {
            throw new InfeasibleChromosomeException(Message.of("chromosome.wrongResourceCount")
                    .with("task", chromosome.graph().describe(task))
                    .with("count", crew.length)
                    .with("needs", rules.needCount(task, option)));
        }
        boolean statesAny = false;
        for (int need = 0; need < crew.length; need++) {
            if (crew[need] != Chromosome.ANY_RESOURCE
                    && rules.need(task, option, need).choiceOf(crew[need]) < 0) {
                throw new InfeasibleChromosomeException(Message.of("chromosome.needNotMet")
                        .with("index", crew[need])
                        .with("need", need)
                        .with("task", chromosome.graph().describe(task)));
            }
            statesAny |= crew[need] != Chromosome.ANY_RESOURCE;
        }
        return statesAny ? crew : NONE;
    }

    int resourceOf(int task, int need) {
        return resources.length == 0 || resources[task].length == 0 ? Chromosome.ANY_RESOURCE : resources[task][need];
    }

    boolean joinsBatch(int task) {
        return joins.get(task);
    }

    /** Without the resources of the tasks whose options change, since they have other needs then. */
    Choices keptFor(int[] oldOptions, int[] newOptions) {
        if (resources.length == 0) {
            return this;
        }
        int[][] kept = new int[resources.length][];
        Arrays.setAll(kept, task -> oldOptions[task] == newOptions[task] ? resources[task] : NONE);
        return new Choices(kept, joins);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choices that
                && Arrays.deepEquals(resources, that.resources)
                && joins.equals(that.joins);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(resources) + joins.hashCode();
    }
}
