package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored files with a pin that has begun, dates beside ticks, a schema's name and the columns as solved. Never write them anew. */
class ReplanFilesTest {
    private static final Path STORED = Path.of("src", "test", "resources", "version-1-replans");

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx"})
    void theyOpenWhole(String ending) throws IOException {
        Problem problem = ProblemFiles.read(STORED.resolve("problem." + ending));
        assertThat(problem.fixed())
                .containsExactly(FixedOperation.of(
                        new OperationId("A", "10"), "Mill", 1, OptionalLong.of(5), FixedOperation.Mark.ASSUMED_PIN));
        assertThat(ScheduleFiles.read(STORED.resolve("schedule." + ending), problem)
                        .assignments())
                .containsExactly(Assignment.of("A", "10", "Mill", 1, 5), Assignment.of("A", "20", "Mill", 5, 8));
    }
}
