package io.github.gjsp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Progress;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import io.github.gjsp.testkit.Shops;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class EmbeddingTest {
    private static final Problem SHOP = EngineTest.hardShop();
    private static final Solver PATIENT =
            Solvers.memetic().timeLimit(Duration.ofHours(1)).threads(3).build();

    @Test
    void aHandleShowsTheBestSoFarAndStopsWithIt() throws Exception {
        CountDownLatch found = new CountDownLatch(2);
        SolveHandle handle =
                PATIENT.start(SHOP, PATIENT.settings().withImprovementListener(progress -> found.countDown()));
        found.await();
        Progress seen = handle.best().orElseThrow();
        handle.stop();
        Result result = handle.result().get();
        assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
        assertThat(result.objective())
                .isLessThanOrEqualTo(seen.schedule().objective())
                .isEqualTo(handle.best().orElseThrow().objective());
    }

    @Test
    void anExecutorWithOneThreadOrNoRoomIsEnough() throws Exception {
        Solver solver = Solvers.memetic().generations(2).threads(4).build();
        Schedule alone = solver.solve(SHOP).schedule();
        ExecutorService single = Executors.newSingleThreadExecutor();
        assertThat(solver.start(SHOP, solver.settings().withExecutor(single))
                        .result()
                        .get()
                        .schedule())
                .isEqualTo(alone);
        single.shutdown();
        assertThat(solver.solve(SHOP, solver.settings().withExecutor(single)).schedule())
                .isEqualTo(alone);
        assertThat(solver.solve(SHOP, solver.settings().withExecutor(Runnable::run))
                        .schedule())
                .isEqualTo(alone);
    }

    @Test
    void cancellingEndsTheSearchAndAFailureReachesTheFuture() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        Settings settings = PATIENT.settings().withExecutor(pool);
        PATIENT.start(SHOP, settings).result().cancel(true);
        RuntimeException own = new IllegalStateException("mine");
        assertThatThrownBy(PATIENT.start(SHOP, settings.withImprovementListener(progress -> {
                            throw own;
                        }))
                        .result()::get)
                .hasCause(own);
        pool.shutdown();
        assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void manySolvesAtOnceOnOneSolverEqualTheSameSolvesAlone() throws Exception {
        Solver shared = Solvers.memetic().generations(2).threads(2).build();
        List<Callable<Schedule>> solves = LongStream.range(0, 48)
                .<Callable<Schedule>>mapToObj(seed ->
                        () -> shared.solve(Shops.any(seed), shared.settings().withSeed(seed))
                                .schedule())
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Future<Schedule>> together = pool.invokeAll(solves);
        pool.shutdown();
        for (int index = 0; index < solves.size(); index++) {
            assertThat(together.get(index).get()).isEqualTo(solves.get(index).call());
        }
    }
}
