package io.github.gjsp.exact;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.gjsp.Solvers;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.solver.NoScheduleException;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import io.github.gjsp.solver.UnsupportedProblemException;
import io.github.gjsp.testkit.BruteForce;
import io.github.gjsp.testkit.Shops;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ExactSolversTest {
    /** The timeout of the class holds for the plain tests alone: jqwik ignores it. */
    private static final Duration LIMIT_OF_A_TRY = Duration.ofSeconds(60);

    private static final List<Solver> BOTH =
            List.of(ExactSolvers.mip().build(), ExactSolvers.cpSat().threads(2).build());

    private static Problem oneMachine(long first, long second) {
        return Problem.builder("one")
                .job("A", job -> job.operation("1", on("M", first)))
                .job("B", job -> job.operation("1", on("M", second)))
                .build();
    }

    private static Problem hardShop() {
        UniformRandomProvider random = Shops.stream(1);
        ProblemBuilder shop = Problem.builder("hard");
        for (int job = 0; job < 20; job++) {
            shop.job(
                    "J" + job,
                    route -> random.ints(0, 20)
                            .distinct()
                            .limit(20)
                            .forEach(machine ->
                                    route.operation("O" + machine, on("M" + machine, random.nextInt(1, 99)))));
        }
        return shop.build();
    }

    @Property(seed = "1", tries = 120)
    void bothAgreeWithBruteForceAndNoPresetIsBelow(@ForAll long seed) {
        assertTimeoutPreemptively(LIMIT_OF_A_TRY, () -> {
            Problem shop = Shops.random(seed, 7);
            long optimum = BruteForce.optimum(shop, Decoders.sequential());
            for (Solver solver : BOTH) {
                Result result = solver.solve(shop);
                assertThat(result.objective()).as("%s", solver).isEqualTo(optimum);
                assertThat(result.isOptimal()).isTrue();
                assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
            }
            for (String preset : Solvers.names()) {
                Result result = Solvers.named(preset).generations(2).build().solve(shop);
                assertThat(optimum).isBetween(result.lowerBound(), result.objective());
            }
        });
    }

    @Test
    void mipRefusesARuleByNameAndBothKeepAWarmStart() {
        assertThatThrownBy(() -> BOTH.get(0)
                        .solve(oneMachine(1, 2).toBuilder()
                                .now(5)
                                .objective(Map.of(Term.FLOW_TIME, 1L))
                                .build()))
                .hasMessageContaining("release times or now, the objective term flowTime");
        Result earlier = Solvers.memetic().generations(0).build().solve(hardShop());
        Settings hasty = Settings.defaults().withTimeLimit(Duration.ofMillis(1)).withStart(earlier.schedule());
        assertThat(BOTH)
                .allSatisfy(solver -> assertThat(solver.solve(hardShop(), hasty).objective())
                        .isLessThanOrEqualTo(earlier.objective()));
    }

    @Test
    void anOperationOfNoDurationStillTakesItsTurn() {
        Problem shop = Problem.builder("zero")
                .job("A", job -> job.operation("1", on("M1", 8)))
                .job(
                        "B",
                        job -> job.operation("1", on("M2", 3))
                                .operation("2", on("M1", 0))
                                .operation("3", on("M2", 4)))
                .build();
        assertThat(BOTH)
                .allSatisfy(
                        solver -> assertThat(solver.solve(shop).lowerBound()).isEqualTo(11));
        assertThat(BOTH)
                .allSatisfy(solver -> assertThat(
                                solver.solve(Problem.builder("empty").build()).isOptimal())
                        .isTrue());
    }

    @Test
    void largeNumbersAreScaledOrRefused() {
        assertThat(BOTH)
                .allSatisfy(solver -> assertThat(solver.solve(oneMachine(1_600_000_000, 1_700_000_000))
                                .lowerBound())
                        .isEqualTo(3_300_000_000L));
        assertThatThrownBy(() -> BOTH.get(0).solve(oneMachine(1_600_000_000, 7)))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("tolerances");
        assertThatThrownBy(() -> BOTH.get(1).solve(oneMachine(1L << 55, 7)))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("coarser");
    }

    @Test
    void theModelIsWrittenInBothFormats() {
        assertThat(ExactSolvers.mipAsLp(oneMachine(4, 6))).contains("Minimize", "Cmax", "Y0_1_0", "-6 X1_0");
        assertThat(ExactSolvers.mipAsMps(oneMachine(4, 6))).contains("ROWS", "ordered0_1_0", "ENDATA");
    }

    @Test
    void aTargetAnInterruptOrAListenerEndsTheSearch() {
        Problem shop = hardShop();
        Settings patient = Settings.defaults().withTimeLimit(Duration.ofHours(1));
        Solver solver = BOTH.get(1);
        assertThat(solver.solve(shop, patient.withTarget(100_000)).stopReason()).isEqualTo(StopReason.TARGET);
        Thread caller = Thread.currentThread();
        assertThat(solver.solve(shop, patient.withImprovementListener(progress -> caller.interrupt()))
                        .stopReason())
                .isEqualTo(StopReason.INTERRUPTED);
        assertThat(Thread.interrupted()).isTrue();
        RuntimeException own = new IllegalStateException("mine");
        assertThatThrownBy(() -> solver.solve(shop, patient.withImprovementListener(progress -> {
                    throw own;
                })))
                .isSameAs(own);
    }

    @Test
    void findingNothingIsSaidPlainly() {
        Settings hasty = Settings.defaults().withTimeLimit(Duration.ofMillis(1));
        assertThat(BOTH)
                .allSatisfy(solver -> assertThatThrownBy(() -> solver.solve(hardShop(), hasty))
                        .isInstanceOfSatisfying(
                                NoScheduleException.class,
                                failure -> assertThat(failure.lowerBound()).isPositive()));
    }

    @Test
    void aStopSignalThatThrowsEndsTheNativeSearchAndReachesTheCaller() {
        RuntimeException own = new IllegalStateException("mine");
        for (Solver solver : BOTH) {
            AtomicInteger polls = new AtomicInteger();
            Settings settings = Settings.defaults()
                    .withThreads(1)
                    .withTimeLimit(Duration.ofHours(1))
                    .withStopSignal(() -> {
                        if (polls.incrementAndGet() > 10) {
                            throw own;
                        }
                        return false;
                    });
            assertThatThrownBy(() -> solver.solve(hardShop(), settings)).isSameAs(own);
            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().equals("gjsp-" + solver));
        }
    }

    @Test
    void aToleranceKeepsAnEarlierOrderThatIsNearlyAsGood() {
        Problem shop = Problem.builder("flow")
                .job("A", job -> job.operation("1", on("M", 12)).operation("2", on("N", 50)))
                .job("B", job -> job.operation("1", on("M", 10)).operation("2", on("N", 50)))
                .build();
        // The last row is too short for today's duration, so the plan cannot stay as it is.
        List<Assignment> earlier = List.of(
                Assignment.of("A", "1", "M", 0, 12),
                Assignment.of("B", "1", "M", 12, 22),
                Assignment.of("A", "2", "N", 12, 62),
                Assignment.of("B", "2", "N", 62, 100));
        for (Solver solver : BOTH) {
            Settings settings = solver.settings().withStart(earlier);
            Result calm = solver.solve(shop, settings.withTolerance(2));
            assertThat(calm.objective()).isEqualTo(112);
            assertThat(calm.lowerBound())
                    .isEqualTo(110)
                    .isEqualTo(calm.passedOver().orElseThrow().objective());
            assertThat(solver.solve(shop, settings.withTolerance(1)).objective())
                    .isEqualTo(110);
            Result replayed = solver.solve(shop, settings.withTolerance(Double.POSITIVE_INFINITY));
            assertThat(replayed.schedule()).isEqualTo(calm.schedule());
            assertThat(replayed.algorithm()).isEqualTo(solver.toString());
        }
    }
}
