package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.io.TableMapping;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.replan.Replan;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files that 1.2 wrote: Chinese tables with a pin, their mapping, and a point of a front with the newer terms. Never write them anew. */
class ChineseFilesTest {
    private static final Path STORED = Path.of("src", "test", "resources", "version-1-chinese");

    @Test
    void theWorkbookOpensWholeWithAndWithoutItsMapping() throws IOException {
        Problem stated = ProblemFiles.read(STORED.resolve("problem.json"));
        List<Locale> languages = new ArrayList<>();
        assertThat(stated.clock().orElseThrow().zone()).contains(ZoneId.of("Asia/Shanghai"));
        assertThat(ProblemFiles.read(
                        STORED.resolve("problem.xlsx"), ReadOptions.defaults().withLanguageSetting(languages::add)))
                .isEqualTo(stated);
        assertThat(languages).containsExactly(Locale.CHINESE);
        assertThat(ProblemFiles.read(
                        STORED.resolve("problem.xlsx"),
                        ReadOptions.defaults().withMapping(TableMapping.read(STORED.resolve("mapping.csv")))))
                .isEqualTo(stated);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule.xlsx", "schedule.csv"})
    void aPlanKeepsItsPin(String name) throws IOException {
        ProblemBuilder draft = ProblemFiles.readForReplan(STORED.resolve("problem.xlsx"), ReadOptions.defaults());
        assertThat(Replan.at(3, draft, ScheduleFiles.readRunning(STORED.resolve(name), draft, ReadOptions.defaults()))
                        .problem()
                        .fixed())
                .contains(FixedOperation.of(
                        new OperationId("样品1", "振动"), "振动台", 6, OptionalLong.empty(), FixedOperation.Mark.PINNED));
    }

    @Test
    void aPointWithTheNewerTermsIsStillRight() throws IOException {
        StoredSchedule point =
                ScheduleFiles.read(STORED.resolve("point-2.json"), ProblemFiles.read(STORED.resolve("problem.json")));
        assertThat(point.faults()).isEmpty();
        assertThat(point.schedule().value(Term.EARLINESS)).isEqualTo(10);
        assertThat(point.schedule().value(Term.LEAD_TIME)).isEqualTo(10);
    }
}
