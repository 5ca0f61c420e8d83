package io.github.gjsp.experiment;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.gjsp.Solvers;
import io.github.gjsp.front.FrontSolvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Experiments whose runs have more to log than the problem's objective: a front, or the name of an own objective. */
class FrontExperimentTest {
    private static final Problem SHOP = Problem.builder("made up")
            .job("A", job -> job.operation("1", on("quick", 7)))
            .job("B", job -> job.operation("1", on("quick", 3), on("slow", 4)))
            .job("C", job -> job.operation("1", on("quick", 2), on("slow", 3)))
            .build();
    private static final List<long[]> TRUE_FRONT = List.of(new long[] {12, 12}, new long[] {9, 13}, new long[] {7, 14});

    @TempDir
    private Path folder;

    private static Experiment fronts(Term second) {
        return new Experiment()
                .problem(SHOP, TRUE_FRONT)
                .frontSolver(
                        "whole",
                        FrontSolvers.nsga2(Term.MAKESPAN, second)
                                .generations(10)
                                .build())
                .frontSolver(
                        "two points",
                        FrontSolvers.nsga2(Term.MAKESPAN, second)
                                .populationSize(2)
                                .generations(0)
                                .build())
                .seeds(6);
    }

    @Test
    void frontsAreMeasuredAgainstTheTrueOneAndCompared() throws Exception {
        Findings findings = fronts(Term.TOTAL_LOAD).run();
        Trial whole = findings.trials("made up", "whole").get(0);
        // Scaled, the points are (0, 1), (0.4, 0.5) and (1, 0).
        assertThat(findings.fronts().hypervolume(whole))
                .isCloseTo((1.1 * 0.1 + 0.7 * 0.5 + 0.1 * 0.5) / 1.21, within(1e-9));
        assertThat(findings.fronts().igd(whole)).isZero();
        assertThat(findings.trials("made up", "two points")).allSatisfy(trial -> {
            assertThat(findings.fronts().isTrueFront(trial)).isFalse();
            assertThat(findings.fronts().igd(trial)).isPositive();
        });
        assertThat(findings.table().replaceAll(" +", " "))
                .contains("| hypervolume | IGD | points | best makespan | best totalLoad | time s | true front |")
                .containsPattern("whole . 0.4215 . 0.0000 . 3.0 . 7.0 . 12.0 .* 6 of 6")
                .containsPattern("two points .* 0 of 6");
        assertThat(findings.compare("whole", "two points"))
                .asString()
                .startsWith("whole against two points in hypervolume: 6 better, 0 equal, 0 worse");
        assertThatThrownBy(() -> findings.scores("whole")).hasMessageContaining("fronts()");
    }

    @Test
    void frontsRunElsewhereAndAreResumedFromALogThatHadNone() throws Exception {
        Path log = folder.resolve("runs.csv");
        Experiment plain = new Experiment()
                .problem(SHOP)
                .solver("=ahiga", Solvers.ahiga().generations(1).build())
                .log(log);
        Files.writeString(log, "problem,solver,seed,objective,lower_bound,generations,milliseconds,conditions,curve\n");
        String before = plain.run().table();
        assertThat(Files.readAllLines(log).get(0)).endsWith(",curve");

        Findings elsewhere = fronts(Term.TOTAL_LOAD).log(log).runOn(new TrialRunner() {
            @Override
            public int coresPerTrial() {
                return 1;
            }

            @Override
            public void run(List<PendingTrial> trials, Consumer<String> finished) throws InterruptedException {
                for (PendingTrial trial : trials) {
                    finished.accept(trial.runIn(fronts(Term.TOTAL_LOAD)));
                }
            }
        });
        assertThat(elsewhere.trials().get(0).front()).containsExactlyInAnyOrderElementsOf(TRUE_FRONT);
        List<String> made = new ArrayList<>();
        assertThat(fronts(Term.TOTAL_LOAD).log(log).progress(made::add).run().table())
                .isEqualTo(elsewhere.table());
        assertThat(plain.progress(made::add).run().table()).isEqualTo(before);
        assertThat(made).isEmpty();
        assertThat(log).content().hasLineCount(1 + 1 + 12).contains(",7/14 9/13 12/12,");
        assertThatThrownBy(fronts(Term.MAX_LOAD).log(log)::run)
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("criteria=[makespan, totalLoad]", "criteria=[makespan, maxLoad]");
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        assertThatThrownBy(() ->
                        fronts(Term.MAX_LOAD).solver("one", Solvers.ahiga().build()))
                .hasMessageContainingAll("\"one\" minimises one objective", "[makespan, maxLoad]");
        assertThatThrownBy(fronts(Term.MAX_LOAD)
                        .problem(Problem.builder("other").build(), List.of(new long[] {1, 2, 3}))::run)
                .hasMessageContainingAll("true front of \"other\"", "[1, 2, 3]", "[makespan, maxLoad]");
    }

    @Test
    void anOwnObjectiveIsNamedAndNotMeasuredAgainstTheProblems() throws Exception {
        Experiment experiment = new Experiment()
                .problem(SHOP, 7)
                .solver("plain", Solvers.ahiga().build())
                .solver(
                        "frugal",
                        Solvers.ahiga()
                                .objective("energy", times -> times.value(Term.TOTAL_LOAD) - 10)
                                .build())
                .generations(10)
                .log(folder.resolve("runs.csv"));
        experiment.run();
        Findings logged = experiment.run();
        assertThat(logged.trials().get(1).ownObjective()).contains("energy");
        assertThat(logged.table().replaceAll(" +", " "))
                .containsPattern("plain . 7 . 7.0 . 0.00 . 0.00 . 0.00 .* the problem's objective")
                .containsPattern("frugal . 2 . 2.0 . 0.00 . 0.00 . - .* energy");
        assertThat(logged.compare("frugal", "plain")).asString().contains("(energy against the problem's objective)");
    }
}
