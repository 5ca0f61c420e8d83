package io.github.gjsp.benchmarks.micro;

import io.github.gjsp.Solvers;
import io.github.gjsp.solver.Result;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole {@code ahiga} run at the paper's settings, which is 60,000 children. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
// A heap that is still growing costs page faults, which vary more than the run does.
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 2)
public class RunBenchmark {
    @Param({"1", "2"})
    public int threads;

    @Benchmark
    public Result ahiga(Shop shop) {
        return Solvers.ahiga().threads(threads).build().solve(shop.problem);
    }
}
