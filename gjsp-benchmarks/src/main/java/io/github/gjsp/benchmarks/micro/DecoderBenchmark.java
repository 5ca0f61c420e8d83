package io.github.gjsp.benchmarks.micro;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.operator.Decoders;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One decode. Add {@code -prof gc} to see that it allocates nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class DecoderBenchmark {
    private PlainDecoder plain;
    private Decoder sequential;
    private Decoder gapFilling;
    private int[][] orders;
    private int[][] options;
    private long[] starts;

    @Setup
    public void prepare(Shop shop) {
        plain = new PlainDecoder(shop.graph);
        sequential = Decoders.sequential().forWorker(shop.graph);
        gapFilling = Decoders.gapFilling().forWorker(shop.graph);
        orders = Stream.of(shop.chromosomes).map(Chromosome::order).toArray(int[][]::new);
        options = Stream.of(shop.chromosomes).map(Chromosome::options).toArray(int[][]::new);
        starts = new long[shop.graph.taskCount()];
        if (!Arrays.equals(plainLoop(shop).clone(), decodeWith(sequential, shop.chromosomes[1]))) {
            throw new IllegalStateException("the baseline and the sequential decoder disagree");
        }
    }

    @Benchmark
    public long[] plainLoop(Shop shop) {
        int index = shop.nextIndex();
        plain.decode(orders[index], options[index], starts);
        return starts;
    }

    @Benchmark
    public long[] sequential(Shop shop) {
        return decodeWith(sequential, shop.next());
    }

    @Benchmark
    public long[] gapFilling(Shop shop) {
        return decodeWith(gapFilling, shop.next());
    }

    private long[] decodeWith(Decoder decoder, Chromosome chromosome) {
        decoder.decode(chromosome, starts);
        return starts;
    }
}
