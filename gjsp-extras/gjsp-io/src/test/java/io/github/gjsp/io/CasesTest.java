package io.github.gjsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.solver.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CasesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/cases/optima.csv", numLinesToSkip = 1)
    void theOptimumIsReachedAndNeverPassed(String file, long optimum) throws IOException {
        Problem problem = ProblemFiles.read(Inputs.CASES.resolve(file));
        for (String preset : Solvers.names()) {
            Result result = Solvers.named(preset)
                    .target(optimum)
                    .generations(100)
                    .build()
                    .solve(problem);
            assertThat(optimum).as(preset).isBetween(result.lowerBound(), result.objective());
            if (preset.equals("memetic") || file.startsWith("edge")) {
                assertThat(result.objective()).as(preset).isEqualTo(optimum);
            }
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/refusals.csv", numLinesToSkip = 1)
    void anInvalidProblemIsRefusedWithItsCause(String file, String words) {
        Path path = Inputs.CASES.resolve(file);
        assertThatThrownBy(() -> ProblemFiles.read(path))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(path.toString())
                .hasMessageContainingAll(words.split(" "));
    }

    @Test
    void thePublishedFormsGiveTheirTwinsShops() throws IOException {
        Path folder = Inputs.publicInstances();
        for (Map.Entry<String, String> twins : Map.of(
                        "ft06.txt", "ft06.jsp", "mk01-tabs.txt", "mk01.fjs", "mk01-zero-based.txt", "mk01.fjs")
                .entrySet()) {
            assertThat(byMachineIndex(
                            ProblemFiles.read(folder.resolve("as-published").resolve(twins.getKey()))))
                    .isEqualTo(byMachineIndex(
                            ProblemFiles.read(folder.resolve("classic").resolve(twins.getValue()))));
        }
    }

    private static List<String> byMachineIndex(Problem problem) {
        TaskGraph graph = problem.graph();
        return IntStream.range(0, graph.taskCount())
                .boxed()
                .flatMap(task -> IntStream.range(0, graph.optionCount(task))
                        .mapToObj(option -> graph.describe(task) + " " + graph.machine(task, option) + " "
                                + graph.duration(task, option)))
                .toList();
    }
}
