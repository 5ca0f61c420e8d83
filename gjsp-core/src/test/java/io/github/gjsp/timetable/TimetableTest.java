package io.github.gjsp.timetable;

import static io.github.gjsp.problem.WorkingTime.NEVER;
import static io.github.gjsp.timetable.Timing.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Option;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static Timetable filled(Problem shop, Chromosome order) {
        OrderPlacer placer = new OrderPlacer(new Timetable(shop.graph()), false);
        placer.placeAll(order);
        return placer.table;
    }

    private static Timetable inTaskOrder(Problem shop) {
        int size = shop.graph().taskCount();
        return filled(shop, Chromosome.of(shop.graph(), IntStream.range(0, size).toArray(), new int[size]));
    }

    /** Each task goes to a place drawn by chance, and after some, to the first gap, so that the pushing ends. */
    private static void placeWhatIsLifted(Timetable table, UniformRandomProvider random) {
        FitFinder finder = new FitFinder(table);
        TreeSet<Integer> lifted = new TreeSet<>();
        for (int placed = 0; ; placed++) {
            for (int task = table.takeLifted(); task != NONE; task = table.takeLifted()) {
                lifted.add(task);
            }
            if (lifted.isEmpty()) {
                return;
            }
            int task = lifted.pollFirst();
            Fit fit = new Fit().of(task, random.nextInt(table.graph.optionCount(task)));
            int position = random.nextInt(table.slotCount(table.graph.machine(task, fit.options[0])) + 1);
            finder.varyCrews(random.nextInt(4));
            boolean found = placed < 8
                    && (finder.inBatch(fit, position, true)
                            || (random.nextBoolean() && finder.pushing(fit, position, random.nextBoolean())));
            assertThat(found || finder.inGap(fit, random.nextInt(30), 0, NEVER)).isTrue();
            table.place(fit);
        }
    }

    @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
    void afterAnyLiftsPlacesAndUndosTheCheckerAcceptsItAndItsCostIsTrue(@ForAll long seed) {
        UniformRandomProvider random = Shops.stream(seed);
        Problem drawn = random.nextInt(4) == 0 ? Shops.withFloorRules(seed, 25) : Shops.withResources(seed, 25);
        Problem shop = random.nextBoolean()
                ? drawn
                : drawn.toBuilder()
                        .objective(Map.of(Term.values()[random.nextInt(Term.values().length)], 2L))
                        .build();
        TaskGraph graph = shop.graph();
        Timetable table = filled(shop, Shops.chromosome(graph, random));
        TimetableTimes times = new TimetableTimes(table);
        Chromosome committed = times.toChromosome();
        for (int round = 0; round < 12; round++) {
            random.ints(1 + random.nextInt(4), 0, graph.taskCount())
                    .filter(task -> table.isPlaced(task) && !table.fixed[task])
                    .forEach(task -> table.lift(task));
            boolean undoesHalfway = random.nextInt(5) == 0;
            if (!undoesHalfway) {
                placeWhatIsLifted(table, random);
            }
            if (undoesHalfway || random.nextInt(3) == 0) {
                table.undo();
                assertThat(times.toChromosome()).isEqualTo(committed);
            } else if (random.nextBoolean()) {
                table.commit();
                committed = times.toChromosome();
            }
            Schedule schedule = times.toSchedule();
            assertThat(ScheduleChecker.check(schedule)).isEmpty();
            assertThat(table.objective()).isEqualTo(schedule.objective());
            assertThat(table.machineTime())
                    .isEqualTo(schedule.value(Term.TOTAL_LOAD) + schedule.value(Term.SETUP_TIME));
            assertThat(Arrays.copyOf(table.end, graph.taskCount()))
                    .isEqualTo(times.toChromosome().ends(table.start));
        }
    }

    @Test
    void aLiftTakesAlongTheTaskThatItLeavesWithoutTimeForItsSetup() {
        Timetable table = inTaskOrder(Problem.builder("rinse")
                .machine("Booth", booth -> booth.setup("black", "white", 50))
                .job("A", job -> job.operation("1", step -> step.on("Booth", 10).family("black")))
                .job("B", job -> job.operation("1", step -> step.on("Booth", 10).family("grey")))
                .job("C", job -> job.operation("1", step -> step.on("Booth", 10).family("white")))
                .build());
        table.lift(1);
        assertThat(new int[] {table.takeLifted(), table.takeLifted(), table.takeLifted()})
                .containsExactly(2, 1, NONE);
    }

    @Test
    void aBatchEndsSoonerWithoutItsLongestTask() {
        Timetable table = inTaskOrder(Problem.builder("furnace")
                .machine("Furnace", furnace -> furnace.batch(2))
                .job("Long", job -> job.operation("1", Option.on("Furnace", 90)))
                .job("Short", job -> job.operation("1", Option.on("Furnace", 40)))
                .build());
        assertThat(table.end[1]).isEqualTo(90);
        table.lift(0);
        assertThat(table.end[1]).isEqualTo(40);
    }

    @Test
    void aTaskThatPushesInTakesItsOperatorFromAnotherMachine() {
        Problem shop = Problem.builder("one operator")
                .resources("Operator")
                .job(
                        "Early",
                        job -> job.operation("1", step -> step.on("Mill", 10).needs(Need.oneOf("Operator"))))
                .job(
                        "Late",
                        job -> job.release(5)
                                .operation("1", step -> step.on("Lathe", 10).needs(Need.oneOf("Operator"))))
                .build();
        Timetable table = filled(shop, Chromosome.of(shop.graph(), new int[] {1, 0}, new int[2]));
        assertThat(table.start).containsExactly(15, 5);
        table.lift(0);
        Fit fit = new Fit().of(0, 0);
        assertThat(new FitFinder(table).pushing(fit, 0, true)).isTrue();
        table.place(fit);
        assertThat(table.start[0]).isZero();
        assertThat(table.takeLifted()).isEqualTo(1);
    }
}
