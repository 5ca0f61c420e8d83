package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskNeed;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The resources and batches that a chromosome states, for the operators that pass them on or change them. */
final class ResourceGenes {
    private ResourceGenes() {}

    /** The child with each task's resources and batch from the parent that gave it its machine. */
    static Chromosome inherited(Chromosome child, IntFunction<Chromosome> donor) {
        return child.graph().resources().isEmpty()
                ? child
                : child.withChoices(crews(child, donor), joins(child, donor));
    }

    /** See {@link Mutations#worker()}. */
    static Chromosome withAnotherWorker(Chromosome chromosome, UniformRandomProvider random) {
        ResourceRules rules = chromosome.graph().resources();
        int task = -1;
        int index = 0;
        int seen = 0;
        for (int each = 0; each < chromosome.size(); each++) {
            for (int need = 0; need < rules.needCount(each, chromosome.optionOf(each)); need++) {
                if (rules.need(each, chromosome.optionOf(each), need).choiceCount() > 1
                        && random.nextInt(++seen) == 0) {
                    task = each;
                    index = need;
                }
            }
        }
        if (task < 0) {
            return chromosome;
        }
        TaskNeed need = rules.need(task, chromosome.optionOf(task), index);
        // The choices are numbered from -1, which leaves the need open.
        int now = need.choiceOf(chromosome.resourceOf(task, index));
        int choice = (now + 2 + random.nextInt(need.choiceCount())) % (need.choiceCount() + 1) - 1;
        int[][] crews = crews(chromosome, each -> chromosome);
        crews[task][index] = choice < 0 ? Chromosome.ANY_RESOURCE : need.resource(choice);
        return chromosome.withChoices(crews, joins(chromosome, each -> chromosome));
    }

    private static int[][] crews(Chromosome child, IntFunction<Chromosome> donor) {
        return IntStream.range(0, child.size())
                .mapToObj(task -> {
                    int[] crew = new int[child.graph().resources().needCount(task, child.optionOf(task))];
                    Arrays.setAll(crew, need -> donor.apply(task).resourceOf(task, need));
                    return crew;
                })
                .toArray(int[][]::new);
    }

    private static boolean[] joins(Chromosome child, IntFunction<Chromosome> donor) {
        boolean[] joins = new boolean[child.size()];
        for (int task = 0; task < joins.length; task++) {
            joins[task] = donor.apply(task).joinsBatch(task);
        }
        return joins;
    }
}
