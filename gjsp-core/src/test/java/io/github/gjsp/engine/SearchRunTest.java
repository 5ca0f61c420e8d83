package io.github.gjsp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.search.Improvers;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchRunTest {
    private static final Problem SHOP = Shops.flexible(1, 10, 5);

    private static void climb(SearchRun run) {
        Mutation move = Mutations.drag().andThen(Mutations.machine()).forWorker(run.graph());
        while (run.nextGeneration()) {
            run.evaluate(move.mutate(run.best().chromosome(), run.random()));
        }
    }

    private static GeneticSolverBuilder climber() {
        return Solvers.of("climber", SearchRunTest::climb);
    }

    @Test
    void itGetsTheLimitsTheCurveAndTheListeners() {
        List<Long> heard = new ArrayList<>();
        Solver solver = climber()
                .evaluations(500)
                .onImprovement(progress -> heard.add(progress.schedule().objective()))
                .build();
        Result result = solver.solve(SHOP);
        assertThat(List.of(result.algorithm(), result.stopReason(), result.evaluations(), result.generations()))
                .isEqualTo(List.of("climber", StopReason.EVALUATION_LIMIT, 500L, 499L));
        assertThat(result.improvements())
                .hasSizeGreaterThan(2)
                .map(Improvement::objective)
                .isEqualTo(heard)
                .endsWith(result.objective());
        assertThat(result.improvements().stream().map(Improvement::evaluations))
                .isSorted()
                .startsWith(1L);
        assertThat(solver.solve(SHOP).schedule()).isEqualTo(result.schedule());
        assertThat(climber().generations(7).build().solve(SHOP).evaluations()).isEqualTo(8);
        assertThat(climber().stagnation(5).build().solve(SHOP).stopReason()).isEqualTo(StopReason.STAGNATION);
    }

    @Test
    void itsHandleShowsTheBestAndStopsIt() {
        SolveHandle handle = climber()
                .stoppingAtBound(false)
                .generations(Long.MAX_VALUE)
                .build()
                .start(SHOP);
        while (handle.best().isEmpty() && !handle.result().isDone()) {
            Thread.onSpinWait();
        }
        handle.stop();
        Result result = handle.result().join();
        assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
        assertThat(handle.best().orElseThrow().objective()).isEqualTo(result.objective());
    }

    @Test
    void oneThatReturnsAtOnceStillHasASchedule() {
        Result result = Solvers.of("idle", run -> {}).build().solve(Shops.withResources(7, 30));
        assertThat(ScheduleChecker.check(result.schedule())).isEmpty();
        assertThat(result.evaluations()).isEqualTo(1);
    }

    @Test
    void itCanCallTheImproverWithinItsLimit() {
        GeneticSolverBuilder own = Solvers.of("once", run -> run.improve(run.best(), 1_000_000))
                .stoppingAtBound(false)
                .evaluations(300);
        assertThatThrownBy(() -> own.build().solve(SHOP)).hasMessageContaining("has no improver");
        Result result = own.improver(Improvers.tabuSearch()).build().solve(SHOP);
        assertThat(result.evaluations()).isBetween(2L, 301L);
        assertThat(result.objective()).isLessThan(result.improvements().get(0).objective());
    }

    @Test
    void itStartsFromAnEarlierSchedule() {
        Result good = Solvers.memetic().generations(1).build().solve(SHOP);
        List<Long> starts = new ArrayList<>();
        Solver solver = Solvers.of("idle", run -> starts.add(run.best().cost())).build();
        assertThat(solver.solve(SHOP, solver.settings().withStart(good.schedule()))
                        .objective())
                .isEqualTo(good.objective());
        assertThat(starts).containsExactly(good.objective());
    }

    @Test
    void itsFaultsNameIt() {
        Chromosome foreign = Shops.chromosome(Shops.random(3).graph(), Shops.stream(1));
        assertThatThrownBy(() ->
                        Solvers.of("lost", run -> run.evaluate(foreign)).build().solve(SHOP))
                .hasMessageContainingAll("lost", "another problem");
    }
}
