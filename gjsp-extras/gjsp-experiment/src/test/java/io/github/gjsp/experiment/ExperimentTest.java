package io.github.gjsp.experiment;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.NoScheduleException;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.ResultBuilder;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ExperimentTest {
    @TempDir
    private Path folder;

    private final AtomicInteger solves = new AtomicInteger();

    private static Problem shop(String name, long duration) {
        return Problem.builder(name)
                .job("A", job -> job.operation("1", on("M", duration)))
                .build();
    }

    /** Starts the one operation late by {@code perSeed} times the seed. */
    private Solver late(long perSeed) {
        return (problem, settings) -> {
            solves.incrementAndGet();
            long start = perSeed * settings.seed();
            long end = start + problem.graph().duration(0, 0);
            return Result.builder(
                            "late",
                            Schedule.of(problem, List.of(Assignment.of("A", "1", "M", start, end))),
                            StopReason.TIME_LIMIT)
                    .improvements(List.of(Improvement.of(Duration.ZERO, 0, end)))
                    .build();
        };
    }

    private Experiment experiment() {
        return new Experiment()
                .problem(shop("=1+1, \"a\"", 100), 100)
                .solver("prompt", late(0))
                .solver("<late>", late(10))
                .seeds(3)
                .log(folder.resolve("runs.csv"));
    }

    @Test
    void scoresFollowTheirDefinitions() throws Exception {
        Findings findings = experiment().run();
        Scores scores = findings.scores("<late>");
        assertThat(List.of(scores.best(), scores.mean(), scores.sd(), scores.rpd(), scores.gap()))
                .containsExactly(110.0, 120.0, 10.0, 10.0, 20.0);
        assertThat(findings.table()).containsPattern("late> +\\| +110 \\| 120.0 \\| 10.00 \\| 10.00 \\| 20.00 \\|");
    }

    @Test
    void sixWinsOutOfSixHaveTheExactPValue() throws Exception {
        Findings findings = experiment().seeds(6).run();
        assertThat(findings.compare("prompt", "<late>").wins()).isEqualTo(6);
        assertThat(findings.compare("prompt", "<late>").pValue()).isCloseTo(2.0 / 64, within(1e-12));
        assertThat(findings.compare("prompt", "prompt").pValue()).isEqualTo(1);
    }

    @Test
    void goesOnFromALogThatWasCutInMidLine() throws Exception {
        List<OptionalLong> whole =
                experiment().run().trials().stream().map(Trial::objective).toList();
        Path log = folder.resolve("runs.csv");
        String text = Files.readString(log);
        assertThat(text).contains("\"'=1+1");
        Files.writeString(log, text.substring(0, text.length() - 2));
        solves.set(0);
        assertThat(experiment().run().trials()).map(Trial::objective).isEqualTo(whole);
        assertThat(solves).hasValue(1);
        assertThat(Files.readAllLines(log)).hasSize(7);
    }

    @Test
    void refusesALogOfOtherRunsAndLeavesAForeignFileAlone() throws Exception {
        experiment().run();
        assertThatThrownBy(experiment().generations(5)::run).hasMessageContaining("generations=5");
        Path foreign = Files.writeString(folder.resolve("other.csv"), "a,b\n1,2");
        assertThatThrownBy(experiment().log(foreign)::run).hasMessageContaining("no log of runs");
        assertThat(foreign).hasContent("a,b\n1,2");
    }

    @Test
    void anInterruptedRunIsNotLogged() throws IOException {
        Experiment experiment = experiment().solver("cut short", (problem, settings) -> {
            Thread.currentThread().interrupt();
            return late(0).solve(problem, settings);
        });
        assertThatThrownBy(experiment::run).isInstanceOf(InterruptedException.class);
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(3);
    }

    @Test
    void findingNothingIsWorseThanAnySchedule() throws Exception {
        Findings findings = experiment()
                .solver("none", (problem, settings) -> {
                    throw new NoScheduleException("none", 5);
                })
                .run();
        assertThat(findings.scores("none").mean()).isNaN();
        assertThat(findings.compare("none", "<late>").losses()).isEqualTo(3);
    }

    @Test
    void plotsAreWellFormedAndKeepNamesAsText() throws Exception {
        Findings findings = experiment().run();
        String problem = findings.problems().get(0);
        for (String svg : List.of(
                findings.plotByGeneration(problem), findings.plotByTime(problem), findings.plotGapByTime("all"))) {
            Document document = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
            assertThat(document.getElementsByTagName("polyline").getLength()).isEqualTo(2);
            assertThat(document.getDocumentElement().getTextContent()).contains("<late>");
            assertThat(svg).doesNotContain("NaN");
        }
    }

    @Test
    void anObjectiveThatTheScheduleDoesNotHaveIsRefusedAndNotLogged() throws Exception {
        Function<UnaryOperator<ResultBuilder>, Experiment> claiming = claim -> new Experiment()
                .problem(shop("one", 64))
                .log(folder.resolve("runs.csv"))
                .solver(
                        "boaster",
                        (problem, settings) -> claim.apply(Result.builder(
                                        "boaster", late(0).solve(problem).schedule(), StopReason.TIME_LIMIT))
                                .build());
        assertThatThrownBy(claiming.apply(result -> result.objective(39))::run)
                .hasMessageContainingAll("boaster", "39", "has 64");
        assertThatThrownBy(
                        claiming.apply(result -> result.improvements(List.of(Improvement.of(Duration.ZERO, 0, 39))))
                                ::run)
                .hasMessageContainingAll("39 in its curve", "64");
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(1);
        assertThat(claiming.apply(result -> result.objective(39).ownObjective("energy"))
                        .run()
                        .trials()
                        .get(0)
                        .objective())
                .hasValue(39);
    }

    @Test
    void evaluationsAreLoggedAndAnOlderLogGainsTheirColumnWhenTheyAreTheLimit() throws Exception {
        Path log = Files.writeString(
                folder.resolve("runs.csv"),
                "problem,solver,seed,objective,lower_bound,generations,milliseconds,conditions,curve\n"
                        + "other,old,1,5,5,0,1,shop=0,0/0/5\n");
        Experiment experiment = new Experiment()
                .problem(shop("one", 64))
                .solver("ahiga", Solvers.ahiga().stoppingAtBound(false).build())
                .evaluations(1000)
                .log(log);
        Trial made = experiment.run().trials().get(0);
        Findings read = experiment.run();
        assertThat(made.evaluations())
                .isBetween(1000L, 1199L)
                .isEqualTo(read.trials().get(0).evaluations());
        assertThat(read.trials().get(0).improvements())
                .map(Improvement::evaluations)
                .isEqualTo(made.improvements().stream()
                        .map(Improvement::evaluations)
                        .toList())
                .doesNotContain(0L);
        assertThat(Files.readAllLines(log)).hasSize(3).contains("other,old,1,5,5,0,1,shop=0,0/0/5,,,");
        assertThat(read.plotByEvaluation(made.problem())).contains("evaluations", "polyline");
        assertThatThrownBy(experiment.evaluations(2000)::run).hasMessageContaining("evaluations=1000");
    }

    @Test
    void eachSolverWarmsUpOnceAndOnlyAgainstTheClock() throws Exception {
        assertThat(experiment()
                        .timeLimit(Duration.ofSeconds(9))
                        .warmUp(Duration.ofMillis(1))
                        .trialsAtOnce(2)
                        .run()
                        .trials())
                .hasSize(6);
        assertThat(solves).hasValue(8);
        assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(7);
        experiment()
                .log(folder.resolve("other.csv"))
                .generations(1)
                .warmUp(Duration.ofMillis(1))
                .run();
        assertThat(solves).hasValue(14);
    }
}
