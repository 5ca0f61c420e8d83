package io.github.gjsp.engine;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.changes.EarlierPlan;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.FaultyPartException;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a solve and a replan promise to a decoder, an objective, a replacement and a listener of the user's own. */
@Timeout(120)
class OwnPartsTest {
    private static final Problem SHOP = EngineTest.hardShop();
    private static final Schedule PLAN =
            Solvers.memetic().generations(0).threads(1).build().solve(SHOP).schedule();

    private static List<Replan> replans(Schedule plan) {
        Replan broken = Replan.at(100, SHOP, plan).withBreakdown("M3", 100, 333);
        Replan rush =
                broken.withJob("Rush", job -> job.operation("1", on("M1", 33)).operation("2", on("M2", 17)));
        return List.of(
                Replan.at(100, SHOP, plan),
                broken,
                rush,
                rush.withFreeze(150),
                rush.shiftingOnly(),
                rush.withTolerance(0));
    }

    /** A rule that no problem can state: free work starts on a multiple of ten. */
    private static void onTheTens(Chromosome chromosome, long[] starts) {
        TaskGraph graph = chromosome.graph();
        FloorRules rules = graph.rules();
        long[] ends = new long[starts.length];
        long[] free = new long[graph.machineCount()];
        for (boolean fixed : List.of(true, false)) {
            for (int task : chromosome.order()) {
                if (rules.isFixed(task) == fixed) {
                    int machine = chromosome.machineOf(task);
                    long start = Math.max(free[machine], rules.release(task));
                    for (int index = 0; index < graph.predecessorCount(task); index++) {
                        start = Math.max(start, ends[graph.predecessor(task, index)]);
                    }
                    while (!fixed
                            && (start % 10 != 0
                                    || rules.earliestStart(task, chromosome.optionOf(task), start) != start)) {
                        start++;
                    }
                    starts[task] = fixed ? rules.release(task) : start;
                    ends[task] = rules.end(task, chromosome.optionOf(task), starts[task]);
                    free[machine] = Math.max(free[machine], ends[task]);
                }
            }
        }
    }

    @Test
    void aReplanKeepsTheRuleOfAnOwnDecoder() {
        Solver solver = Solvers.gaOoox()
                .decoder(OwnPartsTest::onTheTens)
                .populationSize(8)
                .generations(2)
                .threads(1)
                .build();
        for (Replan replan : replans(PLAN)) {
            Schedule next = replan.solve(solver).schedule();
            assertThat(ScheduleChecker.check(next)).isEmpty();
            assertThat(next.assignments())
                    .filteredOn(row -> row.start() >= 100)
                    .isNotEmpty()
                    .allMatch(row -> row.start() % 10 == 0);
        }
    }

    private static Solver stoppingAtCall(String preset, boolean ownDecoder, int stopAt, AtomicInteger calls) {
        GeneticSolverBuilder builder = Solvers.named(preset)
                .settings(Settings.defaults()
                        .withThreads(1)
                        .withGenerationLimit(1)
                        .withTimeLimit(Duration.ofHours(1))
                        .withStopSignal(() -> calls.get() >= stopAt))
                .populationSize(4);
        return (ownDecoder
                        ? builder.decoder((chromosome, starts) -> {
                            calls.incrementAndGet();
                            Decoders.sequential().decode(chromosome, starts);
                        })
                        : builder.objective(plan -> {
                            calls.incrementAndGet();
                            return plan.makespan();
                        }))
                .build();
    }

    @ParameterizedTest
    @CsvSource({"memetic,true", "memetic,false", "ahiga,true", "ahiga,false"})
    void atMostOneCallFollowsTheStop(String preset, boolean ownDecoder) {
        List<Replan> replans = replans(PLAN);
        for (int stopAt : List.of(0, 1, 2, 3, 4, 5, 6, 7, 9, 30, 200)) {
            AtomicInteger calls = new AtomicInteger();
            Solver solver = stoppingAtCall(preset, ownDecoder, stopAt, calls);
            solver.solve(SHOP);
            assertThat(calls).as("a solve stopped at call %d", stopAt).hasValueLessThanOrEqualTo(stopAt + 1);
            for (Replan replan : replans) {
                calls.set(0);
                assertThat(ScheduleChecker.check(replan.solve(solver).schedule()))
                        .isEmpty();
                assertThat(calls)
                        .as("replan %d stopped at call %d", replans.indexOf(replan), stopAt)
                        // A freeze solves twice, and each solve needs one call for its first schedule.
                        .hasValueLessThanOrEqualTo(Math.max(1, stopAt) + 1);
            }
        }
    }

    private static Solver adding(Individual added) {
        return Solvers.gaOoox()
                .decoder(Decoders.sequential())
                .populationSize(4)
                .generations(1)
                .replacement((parents, children, random) -> List.of(children.get(0), added))
                .build();
    }

    @Test
    void whatAReplacementAddsCountsAndIsChecked() {
        Chromosome good = new EarlierPlan(SHOP, PLAN.assignments()).toChromosome();
        assertThat(adding(new Individual(good, PLAN.objective())).solve(SHOP).objective())
                .isEqualTo(PLAN.objective());
        assertThatThrownBy(() -> adding(new Individual(good, 7)).solve(SHOP))
                .isInstanceOf(FaultyPartException.class)
                .hasMessageContainingAll("the replacement", "the cost 7", "costs " + PLAN.objective());
        assertThatThrownBy(() -> adding(new Individual(good, 7)).solve(EngineTest.hardShop()))
                .hasMessageContainingAll("the replacement", "another problem");
        assertThatThrownBy(() -> Solvers.gaOoox()
                        .selection((population, count, random) -> Collections.nCopies(count, new Individual(good, 7)))
                        .build()
                        .solve(SHOP))
                .hasMessageContainingAll("the selection", "the cost 7");
    }

    @Test
    void aSlowListenerSkipsToTheNewestAndGetsTheLast() {
        List<Long> slow = new ArrayList<>();
        List<Long> quick = new ArrayList<>();
        Solver solver = Solvers.gaOoox()
                .populationSize(20)
                .generations(150)
                .threads(2)
                .timeLimit(Duration.ofHours(1))
                .onImprovement(progress -> {
                    slow.add(progress.objective());
                    LockSupport.parkNanos(200_000_000);
                })
                .onImprovement(progress -> quick.add(progress.objective()))
                .build();
        Result result = solver.solve(SHOP);
        assertThat(quick)
                .isEqualTo(result.improvements().stream()
                        .map(Improvement::objective)
                        .toList());
        assertThat(slow)
                .hasSizeLessThan(quick.size())
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(result.objective());
    }

    @Test
    void aListenerHearsOfTheBestThatAReplanFinds() {
        List<Long> heard = new ArrayList<>();
        Result result = replans(PLAN)
                .get(1)
                .withTolerance(0)
                .solve(Solvers.gaOoox()
                        .populationSize(1)
                        .generations(0)
                        .onImprovement(progress -> heard.add(progress.objective()))
                        .build());
        assertThat(heard).endsWith(result.objective());
    }

    @Test
    void valuesAreEqualAndMessagesShowTheDifference() {
        assertThat(on("M", 3))
                .isEqualTo(on("M", 3))
                .hasSameHashCodeAs(on("M", 3))
                .isNotEqualTo(on("M", 4))
                .isNotEqualTo(on("N", 3))
                .hasToString("on M for 3");
        assertThat(on("M", Duration.ofMinutes(1)))
                .isEqualTo(on("M", Duration.ofSeconds(60)))
                .isNotEqualTo(on("M", 0));
        List<Violation> missing = ScheduleChecker.check(SHOP, List.of());
        assertThat(new HashSet<>(missing))
                .hasSameSizeAs(missing)
                .isEqualTo(new HashSet<>(ScheduleChecker.check(SHOP, List.of())));
        assertThat(Settings.defaults()
                        .withSeed(7)
                        .withThreads(2)
                        .withTimeLimit(Duration.ofSeconds(3))
                        .withTolerance(1)
                        .withStopSignal(() -> false))
                .hasToString("Settings[seed 7, threads 2, time limit PT3S, tolerance 1.0%, stop signal]");
        assertThatThrownBy(() -> Problem.builder("twice")
                        .job("A", job -> job.operation("1", on("M", 5)))
                        .fix("A", "1", "M", 0, 5)
                        .fix("A", "1", "M", 0, 6)
                        .build())
                .hasMessageContainingAll("from 0 to 5", "from 0 to 6");
    }
}
