package io.github.gjsp.benchmarks.micro;

import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.problem.WorkingTime;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One look-up at a random time within so many years of shifts and monthly stops. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CalendarBenchmark {
    private static final long MINUTES_IN_A_YEAR = 365 * 24 * 60;

    @Param({"1", "10", "100"})
    public int years;

    private final UniformRandomProvider random = new XoRoShiRo128PlusPlus(1, 2);
    private WorkingTime calendar;

    @Setup
    public void prepare() {
        calendar = MadeUpShops.plant(100, years, 1).graph().rules().workingTime(0);
    }

    @Benchmark
    public long nextStretch() {
        return calendar.nextStretch(random.nextLong(years * MINUTES_IN_A_YEAR), 240);
    }
}
