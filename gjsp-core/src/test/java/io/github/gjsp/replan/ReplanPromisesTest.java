package io.github.gjsp.replan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.InvalidProblemException;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.Shops;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;

/** What a replan promises, on random plants with every rule. */
class ReplanPromisesTest {
    private static final Solver QUICK =
            Solvers.memetic().generations(1).threads(1).build();
    private static final Solver ROUGH =
            Solvers.ahiga().populationSize(4).generations(0).threads(1).build();

    /** A plant under way, with a plan that has room for improvement. */
    private record Day(Problem plant, Schedule plan, long now, UniformRandomProvider random) {
        static Day of(long seed, UnaryOperator<ProblemBuilder> edit) {
            Problem drawn = seed % 3 == 0 ? Shops.withFloorRules(seed, 30) : Shops.withResources(seed, 30);
            ProblemBuilder marked = drawn.toBuilder();
            // With no mark, a pin would be a report to a first replan that comes after its start.
            marked.removeFixed()
                    .forEach(row -> marked.fix(FixedOperation.of(
                                    row.id(),
                                    row.machine(),
                                    row.start(),
                                    row.end(),
                                    row.start() > drawn.now() ? FixedOperation.Mark.PINNED : row.mark())
                            .with(row.resources())));
            Problem plant = edit.apply(marked).build();
            Schedule plan = ROUGH.solve(plant).schedule();
            UniformRandomProvider random = Shops.stream(seed);
            return new Day(plant, plan, plant.now() + random.nextLong(plan.makespan() / 2 + 1), random);
        }

        /** A fixed row need not name what there is no choice of, and a replan may fill that in. */
        List<Assignment> placesOf(Schedule schedule) {
            return schedule.assignments().stream()
                    .map(row -> plant.fixed().stream()
                                    .anyMatch(fixed -> fixed.start() == row.start()
                                            && fixed.machine().equals(row.machine()))
                            ? row.with(List.of())
                            : row)
                    .toList();
        }

        Replan replan() {
            return Replan.at(now, plant, plan);
        }

        Replan withBreakdown() {
            return replan().withBreakdown(
                            plant.machines()
                                    .get(random.nextInt(plant.machines().size()))
                                    .id(),
                            now,
                            now + 1 + random.nextInt(20));
        }

        /** Steps like those of the plant's own, which are known to fit its shifts. */
        Replan withEnquiry(Replan replan) {
            TaskGraph graph = plant.graph();
            int[] models = random.ints(3, 0, graph.taskCount()).toArray();
            Replan asked = replan.withJob(
                    "Enquiry",
                    job -> IntStream.range(0, models.length)
                            .forEach(step -> job.operation("O" + step, operation -> {
                                int task = models[step];
                                int family = graph.rules().family(task);
                                operation
                                        .on(
                                                plant.machines()
                                                        .get(graph.machine(task, 0))
                                                        .id(),
                                                graph.duration(task, 0))
                                        .pausable(true);
                                if (family != FloorRules.NO_FAMILY) {
                                    operation.family(graph.rules().familyName(family));
                                }
                            })));
            // A dropped pin may have lost its machine, and is then placed as new work is.
            try {
                Assume.that(asked.warnings().stream().noneMatch(text -> text.contains("is dropped")));
            } catch (InvalidProblemException fitsNowhere) {
                Assume.that(false);
            }
            return asked;
        }
    }

    private static Schedule slid(Replan replan) {
        return replan.shiftingOnly().solve(QUICK).schedule();
    }

    private static long tardiness(Job job, Schedule plan) {
        long end = plan.assignment(
                        job.id(),
                        job.operations().get(job.operations().size() - 1).id())
                .end();
        return Math.max(0, end - job.due().orElse(end));
    }

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void aJobWithNoDueDateMakesNoOtherLater(@ForAll long seed) {
        Day day = Day.of(
                seed,
                plant -> plant.objective(
                        seed % 2 == 0 ? Map.of(Term.TARDINESS, 1L) : Map.of(Term.TARDINESS, 100L, Term.MAKESPAN, 1L)));
        Replan replan = day.random.nextBoolean() ? day.replan() : day.withBreakdown();
        Schedule without = slid(replan);
        Schedule with = slid(day.withEnquiry(replan));
        for (Job job : day.plant.jobs()) {
            assertThat(tardiness(job, with)).as(job.id()).isLessThanOrEqualTo(tardiness(job, without));
        }
    }

    @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
    void newWorkDelaysNoFrozenWork(@ForAll long seed) {
        Day day = Day.of(seed, plant -> plant);
        Replan replan = day.random.nextBoolean() ? day.replan() : day.withBreakdown();
        long length = 1 + day.random.nextLong(day.plan.makespan() + 1);
        Schedule without = slid(replan);
        Replan frozen = day.withEnquiry(replan).withFreeze(length);
        Schedule with = seed % 2 == 0 ? slid(frozen) : frozen.solve(QUICK).schedule();
        assertThat(ScheduleChecker.check(with)).isEmpty();
        assertThat(day.placesOf(with))
                .containsAll(day.placesOf(without).stream()
                        .filter(row ->
                                day.plan.assignment(row.job(), row.operation()).start() < day.now + length)
                        .toList());
    }

    @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
    void withNoNewsItDoesNotMatterHowOftenOneSlides(@ForAll long seed) {
        Day day = Day.of(seed, plant -> plant);
        long later = day.now + day.random.nextLong(day.plan.makespan() + 1);
        // Downtime leaves a pin alone only until its time has come.
        Assume.that(Replan.at(day.plant.now(), day.plant, day.plan).warnings().stream()
                .noneMatch(text -> text.contains("downtime")));
        Schedule first = slid(day.replan());
        assertThat(day.placesOf(slid(Replan.at(later, first.problem(), first))))
                .containsExactlyInAnyOrderElementsOf(day.placesOf(slid(Replan.at(later, day.plant, day.plan))));
    }

    @Property(seed = "4", tries = 100, shrinking = ShrinkingMode.OFF)
    void noTimeLimitMakesASearchWorseThanSliding(@ForAll long seed) {
        Day day = Day.of(seed, plant -> plant);
        Replan replan = day.withEnquiry(day.withBreakdown());
        Duration limit = Duration.ofNanos(1L << day.random.nextInt(25));
        long slid = slid(replan).objective();
        assertThat(replan.withTolerance(seed % 2 == 0 ? 0 : 1)
                        .solve(Solvers.memetic().timeLimit(limit).seed(seed).build())
                        .objective())
                .isLessThanOrEqualTo(slid + (seed % 2 == 0 ? 0 : slid / 100));
    }
}
