package io.github.gjsp.operator;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import io.github.gjsp.timetable.Timing;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DispatchingTest {
    private static Schedule dispatch(Initializer rule, Problem shop, long seed) {
        Chromosome chromosome = rule.create(shop.graph(), Shops.stream(seed));
        return chromosome.toSchedule(shop, OperatorPropertiesTest.starts(Decoders.sequential(), chromosome));
    }

    private static String queue(Initializer rule, ProblemBuilder shop, long seed) {
        return dispatch(rule, shop.build(), seed).onMachine("M").stream()
                .map(Assignment::job)
                .collect(Collectors.joining());
    }

    /** Each job spends 2 on M, and then as long as it says elsewhere. */
    private static ProblemBuilder withTails(long... tails) {
        ProblemBuilder shop = Problem.builder("tails");
        for (int number = 0; number < tails.length; number++) {
            String id = String.valueOf((char) ('A' + number));
            long tail = tails[number];
            shop.job(id, job -> job.operation("1", on("M", 2)).operation("2", on("After " + id, tail)));
        }
        return shop;
    }

    @Property(seed = "1", tries = 20)
    void theWorkThatRemainsSetsTheOrder(@ForAll long seed) {
        ProblemBuilder shop = withTails(30, 900, 3, 200);
        assertThat(queue(Dispatching.mostWorkRemaining(), shop, seed)).isEqualTo("BDAC");
        assertThat(queue(Dispatching.randomPriorities(), shop, seed)).isEqualTo("BDAC");
        assertThat(queue(Dispatching.paced(), shop, seed)).isEqualTo("BDAC");
        assertThat(queue(Dispatching.shopFloor(), shop, seed)).isEqualTo("BDAC");
        assertThat(queue(Dispatching.leastWorkRemaining(), shop, seed)).isEqualTo("CADB");
    }

    @Test
    void pacingLetsAMachineWaitForAJobThatIsBehind() {
        ProblemBuilder shop = withTails(1)
                .job(
                        "B",
                        job -> job.operation("1", on("N", 1))
                                .operation("2", on("M", 2))
                                .operation("3", on("N", 20)));
        assertThat(queue(Dispatching.paced(), shop, 1)).isEqualTo("BA");
        assertThat(queue(Dispatching.mostWorkRemaining(), shop, 1)).isEqualTo("AB");
    }

    @Property(seed = "2")
    void noMachineIdlesWhileATaskWaitsForIt(@ForAll long seed) {
        TaskGraph graph = Shops.random(seed).graph();
        Chromosome chromosome = Dispatching.mostWorkRemaining().create(graph, Shops.stream(seed));
        long[] starts = OperatorPropertiesTest.starts(Decoders.sequential(), chromosome);
        Timing timing = new Timing(graph);
        IntStream.range(0, starts.length)
                .forEach(task -> timing.end[task] = timing.endFrom(task, chromosome.optionOf(task), starts[task]));
        long[] ends = timing.end;
        for (int task = 0; task < starts.length; task++) {
            int machine = chromosome.machineOf(task);
            assertThat(LongStream.range(timing.ready(task), starts[task]))
                    .allMatch(tick -> IntStream.range(0, starts.length)
                            .anyMatch(other -> chromosome.machineOf(other) == machine
                                    && starts[other] <= tick
                                    && tick < ends[other]));
        }
    }

    @Property(seed = "3", tries = 20)
    void loadsAreBalancedByTheMachinesSpeed(@ForAll long seed) {
        ProblemBuilder shop = Problem.builder("fast and slow");
        IntStream.range(0, 70)
                .forEach(number -> shop.job(
                        "J" + number, job -> job.operation("1", on("Slow", 40), on("Fast", 10), on("Middling", 20))));
        for (Initializer rule :
                List.of(Dispatching.mostWorkRemaining(), Dispatching.earliestEnd(), Dispatching.shopFloor())) {
            assertThat(dispatch(rule, shop.build(), seed).makespan()).isBetween(400L, 420L);
        }
    }

    @Property(seed = "4", tries = 20)
    void onTheFloorTheEarlierDueDateGoesFirstAndAmongLateJobsTheWeightier(@ForAll long seed) {
        ProblemBuilder shop = withTails(1, 1, 1).objective(Map.of(Term.TARDINESS, 1L));
        shop.editJob("A", job -> job.due(900)).editJob("B", job -> job.due(20)).editJob("C", job -> job.due(400));
        assertThat(queue(Dispatching.shopFloor(), shop, seed)).isEqualTo("BCA");
        shop.editJob("A", job -> job.due(-9).weight(3))
                .editJob("B", job -> job.due(-50))
                .editJob("C", job -> job.due(0).weight(9));
        assertThat(queue(Dispatching.shopFloor(), shop, seed)).isEqualTo("CAB");
    }

    @Property(seed = "5", tries = 20)
    void forFlowTimeTheShorterJobGoesFirst(@ForAll long seed) {
        assertThat(queue(Dispatching.shopFloor(), withTails(8, 30, 1).objective(Map.of(Term.FLOW_TIME, 1L)), seed))
                .isEqualTo("CAB");
    }

    @Property(seed = "6", tries = 20)
    void onTheFloorAFamilyIsFinishedBeforeTheNextBegins(@ForAll long seed) {
        ProblemBuilder shop = Problem.builder("families")
                .machine("M", machine -> machine.defaultSetup(9).initialFamily("odd"));
        IntStream.range(0, 6)
                .forEach(number -> shop.job(
                        "" + number,
                        job -> job.operation("1", step -> step.on("M", 3).family(number % 2 == 0 ? "even" : "odd"))));
        assertThat(queue(Dispatching.shopFloor(), shop, seed)).matches("[135]{3}[024]{3}");
    }

    @Property(seed = "8", tries = 20)
    void onTheFloorTheShorterSetupGoesFirst(@ForAll long seed) {
        Problem shop = Problem.builder("setups")
                .machine(
                        "M",
                        machine -> machine.initialFamily("a").setup("a", "A", 9).setup("a", "B", 2))
                .job(
                        "A",
                        job -> job.release(50)
                                .operation("1", step -> step.on("M", 3).family("A")))
                .job(
                        "B",
                        job -> job.release(50)
                                .operation("1", step -> step.on("M", 3).family("B")))
                .build();
        assertThat(queue(Dispatching.shopFloor(), shop.toBuilder(), seed)).isEqualTo("BA");
    }

    @Property(seed = "7", tries = 20)
    void onTheFloorAMachineThatIsDownIsNotWaitedFor(@ForAll long seed) {
        Problem shop = Problem.builder("down")
                .machine("M", machine -> machine.downtime(0, 500))
                .machines("N")
                .job("A", job -> job.release(7).operation("1", on("M", 3), on("N", 5)))
                .build();
        assertThat(dispatch(Dispatching.shopFloor(), shop, seed).assignments())
                .containsExactly(Assignment.of("A", "1", "N", 7, 12));
    }
}
