package io.github.gjsp.benchmarks.micro;

import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A problem with many different chromosomes, since one repeated chromosome would flatter the branch predictor. */
@State(Scope.Thread)
public class Shop {
    private static final int CHROMOSOMES = 200;

    /** The operations of a made-up shop, or the path of a problem file. */
    @Param({"50", "250", "5000", "100000"})
    public String shop = "";

    final UniformRandomProvider random = new XoRoShiRo128PlusPlus(1, 2);
    Problem problem;
    TaskGraph graph;
    Chromosome[] chromosomes;
    private int turn;

    /** Makes or reads the problem. */
    @Setup
    public void load() throws IOException {
        problem =
                shop.matches("\\d+") ? MadeUpShops.plain(Integer.parseInt(shop), 1) : ProblemFiles.read(Path.of(shop));
        graph = problem.graph();
        Initializer initializer = Initializers.hybrid().forWorker(graph);
        chromosomes = Stream.generate(() -> initializer.create(graph, random))
                .limit(CHROMOSOMES)
                .toArray(Chromosome[]::new);
    }

    int nextIndex() {
        turn = turn + 1 == CHROMOSOMES ? 0 : turn + 1;
        return turn;
    }

    Chromosome next() {
        return chromosomes[nextIndex()];
    }
}
