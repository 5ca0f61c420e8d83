package io.github.gjsp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.experiment.Findings;
import io.github.gjsp.experiment.Trial;
import io.github.gjsp.front.FrontSolvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.Shops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** In local mode, where a task has two attempts. {@code gjsp-cluster} has the tests with separate JVMs. */
@Timeout(180)
class SparkExperimentsTest {
    private static final Solver AHIGA = Solvers.ahiga().build();
    private static final AtomicInteger BUILDS = new AtomicInteger();
    private static final CountDownLatch LONG_TRIAL_RUNS = new CountDownLatch(1);
    private static final CountDownLatch LONG_TRIAL_IS_STOPPED = new CountDownLatch(1);

    private static JavaSparkContext spark;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        spark = new JavaSparkContext(
                new SparkConf().setMaster("local[2,2]").setAppName("test").set("spark.ui.enabled", "false"));
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private static Experiment grid(Solver solver) {
        return new Experiment()
                .problem(Shops.random(1, 40))
                .problem(Shops.withResources(2, 40))
                .solver("a", solver)
                .seeds(3)
                .generations(3);
    }

    private static List<String> results(Findings findings) {
        return findings.trials().stream()
                .map(trial -> List.of(
                                trial.problem(),
                                trial.seed(),
                                trial.objective(),
                                trial.lowerBound(),
                                trial.generations())
                        .toString())
                .toList();
    }

    private static boolean onExecutor() {
        return TaskContext.get() != null;
    }

    @Test
    void retriedTrialsGiveTheResultsOfOneJvmAndAreLoggedOnce() throws Exception {
        String log = folder.resolve("runs.csv").toString();
        Findings findings = SparkExperiments.run(spark, () -> {
            BUILDS.incrementAndGet();
            return grid((problem, settings) -> {
                        if (TaskContext.get().attemptNumber() == 0) {
                            throw new IllegalStateException("not yet");
                        }
                        return AHIGA.solve(problem, settings);
                    })
                    .log(Path.of(log));
        });
        assertThat(results(findings)).isEqualTo(results(grid(AHIGA).run()));
        assertThat(Files.readAllLines(Path.of(log))).hasSize(7);
        assertThat(BUILDS).as("on the driver, and on the one executor").hasValue(2);
    }

    @Test
    void aLogOfOneJvmIsResumed() throws Exception {
        String log = folder.resolve("runs.csv").toString();
        grid(AHIGA).seeds(2).log(Path.of(log)).run();
        ExperimentSupplier onlyTheLastSeed = () -> grid((problem, settings) -> {
                    assertThat(settings.seed()).isEqualTo(3);
                    return AHIGA.solve(problem, settings);
                })
                .log(Path.of(log));
        List<String> whole = results(grid(AHIGA).run());
        assertThat(results(SparkExperiments.run(spark, onlyTheLastSeed))).isEqualTo(whole);
        assertThat(results(SparkExperiments.run(spark, onlyTheLastSeed))).isEqualTo(whole);
        assertThat(Files.readAllLines(Path.of(log))).hasSize(7);
    }

    @Test
    void whatCannotBeShippedIsNamed() {
        Problem problem = Shops.random(3);
        assertThatThrownBy(() -> SparkExperiments.run(spark, () -> grid(AHIGA).problem(problem)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(problem.getClass().getName(), "inside the supplier");
    }

    @Test
    void anExecutorWithAnotherProblemRunsNothing() throws IOException {
        String log = folder.resolve("runs.csv").toString();
        ExperimentSupplier twoShops = () -> new Experiment()
                .problem(Shops.random(onExecutor() ? 1 : 2).toBuilder()
                        .name("shop")
                        .build())
                .solver("a", AHIGA)
                .log(Path.of(log));
        assertThatThrownBy(() -> SparkExperiments.run(spark, twoShops))
                .hasMessageContainingAll("shop, a, seed 1 failed on executor", "shop=", "the same files");
        assertThat(Files.readAllLines(Path.of(log))).hasSize(1);
    }

    @Test
    void aFileOrAClassThatAnExecutorLacksIsNamedWithTheFix() {
        assertThatThrownBy(() -> SparkExperiments.run(spark, () -> {
                    if (onExecutor()) {
                        throw new NoSuchFileException("shop.json");
                    }
                    return grid(AHIGA);
                }))
                .hasMessageContainingAll("could not build the experiment", "shop.json", "--files");
        assertThatThrownBy(() -> SparkExperiments.run(
                        spark,
                        () -> grid((problem, settings) -> {
                            throw new NoClassDefFoundError("MyMutation");
                        })))
                .hasMessageContainingAll("MyMutation", "--jars");
    }

    @Test
    void anInterruptStopsTheRunningTrials() throws Exception {
        Thread driver = Thread.currentThread();
        Thread user = new Thread(() -> {
            awaitInterrupt(LONG_TRIAL_RUNS);
            driver.interrupt();
        });
        user.start();
        assertThatThrownBy(() -> SparkExperiments.run(
                        spark,
                        () -> grid((problem, settings) -> {
                            LONG_TRIAL_RUNS.countDown();
                            awaitInterrupt(new CountDownLatch(1));
                            LONG_TRIAL_IS_STOPPED.countDown();
                            return AHIGA.solve(problem, settings);
                        })))
                .isInstanceOf(InterruptedException.class);
        LONG_TRIAL_IS_STOPPED.await();
        assertThat(spark.getLocalProperty("spark.job.interruptOnCancel")).isNull();
    }

    @Test
    void aTrialThatInterruptsItselfFailsAndIsNotRetriedForEver() {
        assertThatThrownBy(() -> SparkExperiments.run(
                        spark,
                        () -> grid((problem, settings) -> {
                            Thread.currentThread().interrupt();
                            return AHIGA.solve(problem, settings);
                        })))
                .hasMessageContaining("left its thread interrupted");
    }

    private static void awaitInterrupt(CountDownLatch orElse) {
        try {
            orElse.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Experiment fronts() {
        return new Experiment()
                .problem(Shops.random(1, 40))
                .frontSolver(
                        "a", FrontSolvers.nsga2(Term.MAKESPAN, Term.TOTAL_LOAD).build())
                .seeds(3)
                .generations(3);
    }

    @Test
    void frontsAreThoseOfOneJvm() throws Exception {
        assertThat(SparkExperiments.run(spark, SparkExperimentsTest::fronts).trials())
                .flatMap(Trial::front)
                .hasSizeGreaterThanOrEqualTo(3)
                .containsExactlyElementsOf(fronts().run().trials().stream()
                        .flatMap(trial -> trial.front().stream())
                        .toList());
    }
}
