package io.github.gjsp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** A solve as a guest of an executor that has other work too. */
@Timeout(60)
class HostExecutorTest {
    private static final Problem SHOP = EngineTest.hardShop();
    private static final Solver PATIENT =
            Solvers.memetic().timeLimit(Duration.ofHours(1)).threads(8).build();

    private static SolveHandle running(Executor executor) throws InterruptedException {
        CountDownLatch found = new CountDownLatch(1);
        SolveHandle handle = PATIENT.start(
                SHOP, PATIENT.settings().withExecutor(executor).withImprovementListener(progress -> found.countDown()));
        found.await();
        return handle;
    }

    private static ThreadPoolExecutor bounded(int threads, int room) {
        return new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(room));
    }

    @Test
    void helpersLeaveTheQueueToTheHostAndAQueuedSolveCanBeStopped() throws Exception {
        ThreadPoolExecutor pool = bounded(1, 1);
        SolveHandle first = running(pool);
        SolveHandle queued = PATIENT.start(SHOP, PATIENT.settings().withExecutor(pool));
        queued.stop();
        assertThat(queued.result().get().stopReason()).isEqualTo(StopReason.STOPPED);
        PATIENT.start(SHOP, PATIENT.settings().withExecutor(pool)).result().cancel(false);
        assertThat(pool.getQueue()).isEmpty();
        assertThat(first.result()).isNotDone();
        pool.shutdownNow();
        assertThat(first.result().get().stopReason()).isEqualTo(StopReason.INTERRUPTED);
    }

    @Test
    void anExecutorOfUnknownKindHoldsAtMostOneHelper() throws Exception {
        ThreadPoolExecutor pool = bounded(1, 8);
        SolveHandle handle = running(pool::execute);
        assertThat(pool.getQueue()).hasSize(1);
        handle.stop();
        pool.shutdown();
    }

    @Test
    void idleThreadsAllHelp() {
        ThreadPoolExecutor pool = bounded(3, 1);
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        Solvers.gaOoox()
                .objective(plan -> {
                    seen.add(Thread.currentThread());
                    return plan.makespan();
                })
                .threads(4)
                .executor(pool)
                .until(progress -> seen.size() == 4)
                .build()
                .solve(SHOP);
        pool.shutdown();
        assertThat(seen).hasSize(4);
    }

    @Test
    void aSolveThatItsExecutorDropsIsCancelled() throws Exception {
        for (ExecutorService pool : List.of(bounded(1, 4), Executors.newSingleThreadExecutor())) {
            running(pool);
            SolveHandle queued = PATIENT.start(SHOP, PATIENT.settings().withExecutor(pool));
            pool.shutdownNow();
            assertThatThrownBy(queued.result()::get).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void moreSolvesThanCarriersAllRunOnVirtualThreads() throws Exception {
        ExecutorService virtual = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        List<SolveHandle> handles = new ArrayList<>();
        for (int solve = 0; solve <= Runtime.getRuntime().availableProcessors(); solve++) {
            handles.add(running(virtual));
        }
        virtual.submit(() -> handles.forEach(SolveHandle::stop)).get();
        for (SolveHandle handle : handles) {
            assertThat(handle.result().get().stopReason()).isEqualTo(StopReason.STOPPED);
        }
        virtual.shutdown();
    }
}
