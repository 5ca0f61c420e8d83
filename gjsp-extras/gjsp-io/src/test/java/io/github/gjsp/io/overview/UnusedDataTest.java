package io.github.gjsp.io.overview;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.JobBuilder;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.Term;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnusedDataTest {
    private static ProblemBuilder shop(Consumer<JobBuilder> first, Consumer<JobBuilder> second) {
        return Problem.builder("made up")
                .job("A", job -> first.accept(job.operation("1", on("M", 3))))
                .job("B", job -> second.accept(job.operation("1", on("M", 4))));
    }

    private static ProblemBuilder plain() {
        return shop(job -> {}, job -> {});
    }

    private static ProblemBuilder painted(Consumer<MachineBuilder> machine, String... families) {
        ProblemBuilder shop = Problem.builder("made up").machine("M", machine);
        Stream.of(families)
                .forEach(family -> shop.job(
                        family,
                        job -> job.operation("1", step -> step.on("M", 2).family(family))));
        return shop;
    }

    private static List<String> warnings(ProblemBuilder shop) {
        return Messages.texts(UnusedData.warnings(shop.build()));
    }

    private static void warnsOnce(ProblemBuilder shop, String... words) {
        assertThat(warnings(shop)).singleElement().asString().contains(words);
    }

    @Test
    void dataThatCountsGetsNoWarning() {
        assertThat(warnings(plain())).isEmpty();
        assertThat(warnings(shop(job -> job.due(3).weight(2), job -> {}).objective(Map.of(Term.TARDY_JOBS, 1L))))
                .isEmpty();
        assertThat(warnings(shop(job -> job.weight(2), job -> {}).objective(Map.of(Term.FLOW_TIME, 1L))))
                .isEmpty();
        assertThat(warnings(painted(machine -> machine.defaultSetup(1), "red", "blue")))
                .isEmpty();
        assertThat(warnings(painted(machine -> machine.initialFamily("blue").setup("blue", "red", 1), "red")))
                .isEmpty();
    }

    @Test
    void dueDatesAndTheirTermsNeedEachOther() {
        warnsOnce(
                shop(job -> job.due(3), job -> {}),
                "due dates of \"A\" have no effect",
                "--objective tardiness=100,makespan=1");
        warnsOnce(
                shop(job -> job.due(3), job -> {}).objective(Map.of(Term.TARDINESS, 0L, Term.FLOW_TIME, 2L)),
                "--objective tardiness=100,flowTime=2");
        warnsOnce(plain().objective(Map.of(Term.TARDINESS, 1L)), "tardiness", "no job has a due date");
        warnsOnce(
                shop(job -> job.due(3).weight(0), job -> job.due(4)).objective(Map.of(Term.TARDINESS, 1L)),
                "\"A\"",
                "weight is 0");
    }

    @Test
    void aWeightThatChangesNothingIsNamed() {
        warnsOnce(shop(job -> job.weight(5), job -> {}), "weights of \"A\"", "--objective flowTime=1,makespan=1");
        warnsOnce(
                shop(job -> job.due(3), job -> job.weight(5)).objective(Map.of(Term.TARDINESS, 1L)),
                "weights of \"B\"");
        warnsOnce(shop(job -> job.due(3).weight(5), job -> {}).objective(Map.of(Term.MAX_TARDINESS, 1L)), "no term");
        warnsOnce(shop(job -> job.weight(5), job -> job.weight(5)).objective(Map.of(Term.FLOW_TIME, 1L)), "all alike");
    }

    @Test
    void setupsAndFamiliesNeedEachOther() {
        warnsOnce(
                plain().machine("M", machine -> machine.defaultSetup(2)),
                "setups of \"M\"",
                "no operation there has a family");
        warnsOnce(painted(machine -> {}, "red", "blue"), "families \"blue\", \"red\"");
        warnsOnce(painted(machine -> machine.setup("Red", "Blue", 2), "red", "blue"), "check the families' names");
        warnsOnce(
                painted(machine -> machine.setup("red", "blue", 2).setup("bleu", "red", 2), "red", "blue"), "\"bleu\"");
        warnsOnce(plain().objective(Map.of(Term.SETUP_TIME, 1L)), "setupTime");
    }

    @Test
    void anOperationThatWipesOutAChangeoverIsNamed() {
        warnsOnce(
                painted(machine -> machine.defaultSetup(5), "red", "blue")
                        .job("Peg", job -> job.operation("Paint", on("M", 1)).operation("Pack", on("Bench", 1)))
                        .machine("Bench", bench -> {}),
                "\"Peg/Paint\"; give each a family");
    }

    @Test
    void pausesLagsAndChoicesThatNeverApplyAreNamed() {
        warnsOnce(
                shop(job -> job.operation("2", step -> step.on("M", 1).pausable(true)), job -> {}),
                "A/2",
                "no machine has a break");
        warnsOnce(shop(job -> job.operation("2", step -> step.on("M", 1).lag(4)), job -> {}), "lag after \"A/2\"");
        warnsOnce(
                shop(job -> job.operation("2", on("M", 9), on("N", 9)), job -> {})
                        .machine("M", machine -> {})
                        .machine("N", machine -> machine.shifts(24, List.of(new Span(0, 8)))),
                "A/2 on N",
                "longer than any shift");
    }

    @Test
    void manyNamesAreCounted() {
        warnsOnce(painted(machine -> {}, "a", "b", "c", "d", "e", "f", "g"), "\"e\" and 2 more");
    }

    @Test
    void downtimeAtNightAndOvertimeInABreakdownAreNamed() {
        List<Span> day = List.of(new Span(0, 8));
        warnsOnce(
                plain().machine(
                                "M",
                                machine ->
                                        machine.shifts(24, day).downtime(10, 12).downtime(2, 3)),
                "downtime \"M from 10\" has");
        warnsOnce(
                plain().machine(
                                "M",
                                machine ->
                                        machine.shifts(24, day).overtime(10, 12).downtime(7, 20)),
                "overtime \"M from 10\"");
        assertThat(warnings(
                        plain().machine("M", machine -> machine.shifts(24, day).downtime(10, 12))
                                .machine("N", machine -> machine.downtime(10, 12))))
                .isEmpty();
    }

    @Test
    void workThatIsOverGetsNoWarning() {
        ProblemBuilder shop = Problem.builder("made up")
                .machine("Booth", booth -> booth.setup("red", "blue", 2))
                .machine("Saw", saw -> {})
                .job(
                        "Old",
                        job -> job.due(9)
                                .weight(3)
                                .operation(
                                        "1",
                                        step -> step.on("Booth", 5)
                                                .on("Saw", 5)
                                                .family("red")
                                                .lag(4)))
                .job(
                        "Next",
                        job -> job.operation("1", step -> step.on("Booth", 5).family("blue")));
        assertThat(UnusedData.warnings(shop.build())).hasSize(3);
        assertThat(UnusedData.warnings(shop.fix("Old", "1", "Saw", 0, 5).now(6).build()))
                .isEmpty();
        shop.job("Rush", job -> job.operation("1", step -> step.on("Booth", 5).family("rde")));
        assertThat(UnusedData.warnings(shop.build())).singleElement().asString().contains("check the families' names");
    }

    @Test
    void aLoadThatNoChoiceChangesIsNamed() {
        Map<Term, Long> loads = Map.of(Term.TOTAL_LOAD, 1L, Term.MAX_LOAD, 1L);
        warnsOnce(
                Problem.builder("one").objective(loads).job("A", job -> job.operation("1", step -> step.on("M", 3))),
                "\"totalLoad\", \"maxLoad\" has no effect");
        warnsOnce(
                Problem.builder("alike")
                        .objective(loads)
                        .job(
                                "A",
                                job -> job.operation(
                                        "1", step -> step.on("M", 3).on("N", 3))),
                "\"totalLoad\" has no effect");
        assertThat(UnusedData.warnings(Problem.builder("workers")
                        .objective(loads)
                        .resources("quick", "slow")
                        .job(
                                "A",
                                job -> job.operation(
                                        "1", step -> step.on("M", "quick", 3).on("M", "slow", 4)))
                        .build()))
                .isEmpty();
    }
}
