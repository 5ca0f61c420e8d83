package io.github.gjsp.io.problemtable;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks as other programs and earlier releases have them, and as other programs need ours. */
class WorkbookFormsTest {
    private static final String ROUTINGS = "product,operation,machine,duration / Shaft,Turn,Lathe,4";

    @TempDir
    private Path folder;

    @Test
    void aFixedRowMayNameAMachineThatHasACount() throws IOException {
        Reading reading = Reading.workbook(
                "operations", "job,operation,machine,duration / A,Turn,Lathe,4",
                "machines", "machine,count / Lathe,2",
                "fixed", "job,operation,machine,start / A,Turn,Lathe,3");
        assertThat(reading.problem().fixed())
                .extracting(FixedOperation::machine)
                .containsExactly("Lathe 1");
        assertThat(reading.said()).contains("its fixed rows count for \"Lathe 1\"");
    }

    @Test
    void anOrderWithNoRoutingIsLeftOutWithAWarning() throws IOException {
        Reading reading = Reading.workbook("routings", ROUTINGS, "orders", "order,product / A,Shaft / B,Gear");
        assertThat(reading.problem().jobs()).extracting(Job::id).containsExactly("A");
        assertThat(reading.said()).contains("the order \"B\" is left out of the plan");
    }

    @Test
    void routingsAreTheJobsIfNoOrderHasOne() throws IOException {
        Reading reading = Reading.workbook("operations", ROUTINGS, "orders", "order,product / B,Gear");
        assertThat(reading.problem().jobs()).extracting(Job::id).containsExactly("Shaft");
        assertThat(reading.said()).contains("none of its orders is planned");
    }

    @Test
    void sheetsMayBeNamedAsNumbersExportsThem() throws IOException {
        Reading reading = Reading.workbook(
                "Export Summary", "Numbers Sheet Name,Numbers Table Name / orders,Table 1",
                "routings - Table 1", ROUTINGS,
                "downtime - Table 1", "machine,from,to / Lathe,0,2",
                "orders - Table 1", "order,product / A,Shaft");
        assertThat(reading.problem().jobs()).extracting(Job::id).containsExactly("A");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"HOURS, 1, 06:30", "HOURS, 4, 06:10", "DAYS, 1, 06:00", "HOURS, 2, 06:30"})
    void aClockComesBackWhateverItsOrigin(ChronoUnit unit, long ticks, String time) throws IOException {
        PlantClock clock = PlantClock.of(unit, ticks).startingAt(LocalDateTime.parse("2027-01-04T" + time));
        assertThat(ProblemFiles.read(written(clock)).clock()).contains(clock);
    }

    @Test
    void aWrittenWorkbookOpensAsAStream() throws IOException {
        List<String> parts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(written(PlantClock.of(ChronoUnit.HOURS))))) {
            for (var part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                assertThat(zip.readAllBytes()).isNotEmpty();
                parts.add(part.getName());
            }
        }
        assertThat(parts).contains("xl/workbook.xml", "xl/worksheets/sheet1.xml");
    }

    private Path written(PlantClock clock) throws IOException {
        Path file = folder.resolve("shop.xlsx");
        ProblemFiles.write(
                Problem.builder("shop")
                        .machines("M")
                        .clock(clock)
                        .job("A", job -> job.due(7).operation("1", on("M", 5)))
                        .build(),
                file);
        return file;
    }
}
