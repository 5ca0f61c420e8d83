package io.github.gjsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.sheet.XlsxReader;
import io.github.gjsp.io.sheet.XlsxWriter;
import io.github.gjsp.message.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A planner's day with the files that the command writes. The shop is made up. */
class ReplanOutputsTest {
    @TempDir
    private Path folder;

    private String said = "";

    /** A word with a dot names a file. Nothing may be warned of. */
    private void gjsp(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(line.split(" "))
                        .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new));
        assertThat(err.toString()).doesNotContain("gjsp:");
        assertThat(code).isEqualTo(Main.DONE);
        said = out.toString();
    }

    @BeforeEach
    void plan() throws IOException {
        Files.writeString(folder.resolve("shop.csv"), """
            job,operation,machine,duration (h),release
            A,cut,Saw,2,2027-03-01 08:00
            A,mill,Mill,2,
            A,drill,Drill,2,
            """);
        gjsp("solve shop.csv --origin 2027-03-01T08:00 --output plan.xlsx");
    }

    private List<List<String>> sheet(String file, String name) throws IOException {
        Sheet sheet = XlsxReader.read(Files.readAllBytes(folder.resolve(file)), warning -> {}).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        int width = sheet.rows().get(0).width();
        return sheet.rows().stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(column -> row.get(column).text())
                        .toList())
                .toList();
    }

    private void typeActualEnd(String file, String operation, String time) throws IOException {
        type(file, operation, "actual end", time);
    }

    private void type(String file, String operation, String header, String time) throws IOException {
        List<List<String>> lines = sheet(file, "schedule");
        int column = lines.get(0).indexOf(header);
        List<List<Cell>> rows = new ArrayList<>();
        for (List<String> line : lines.subList(1, lines.size())) {
            List<Cell> row = new ArrayList<>(line.stream()
                    .map(text -> new Cell(text.startsWith("2027-") ? Cell.Kind.DATE : Cell.Kind.TEXT, text))
                    .toList());
            if (line.contains(operation)) {
                row.set(column, Cell.date(LocalDateTime.parse(time)));
            }
            rows.add(row);
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve(file))) {
            XlsxWriter.write(List.of(new OutputSheet("schedule", "", lines.get(0), rows)), out);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"now.xlsx", "now.json", "shop.csv --origin 2027-03-01T08:00"})
    void aTypedEndStaysAFactAndNothingElseBecomesOne(String problem) throws IOException {
        typeActualEnd("plan.xlsx", "cut", "2027-03-01T10:20");
        gjsp(
                "reschedule shop.csv plan.xlsx --origin 2027-03-01T08:00 --now 2027-03-01T11:00 --output second.xlsx --report second.html --save-problem "
                        + (problem.equals("now.json") ? problem : "now.xlsx"));
        assertThat(sheet("second.xlsx", "changes").get(1))
                .containsExactly(
                        "slid",
                        "A",
                        "drill",
                        "Drill",
                        "2027-03-01T12:00",
                        "2027-03-01T14:00",
                        "Drill",
                        "2027-03-01T12:20",
                        "2027-03-01T14:20",
                        "20 min");
        assertThat(folder.resolve("second.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Finished: start assumed, end reported", "Running: start assumed", "20 min later");

        typeActualEnd("second.xlsx", "mill", "2027-03-01T12:30");
        gjsp("reschedule " + problem + " second.xlsx --now 2027-03-01T13:00 --output third.csv");
        assertThat(said).contains("1 assumed to have started, 2 reported");
        assertThat(Files.readAllLines(folder.resolve("third.csv")).stream()
                        .skip(1)
                        .map(line -> line.replace('T', ' ')))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).matches("A,cut,.*,,2027-03-01 10:20"),
                        line -> assertThat(line).matches("A,mill,Mill,2027-03-01 10:20,.*,,2027-03-01 12:30"),
                        line -> assertThat(line).matches("A,drill,Drill,2027-03-01 12:30,.*,,"));
    }

    @Test
    void withNoDatesAnActualIsATimeSinceTheStart() throws IOException {
        Files.writeString(
                folder.resolve("bare.csv"), "job,operation,machine,duration (h)\nA,cut,Saw,2\nA,mill,Mill,2\n");
        gjsp("solve bare.csv --output first.csv");
        assertThat(folder.resolve("first.csv")).content().doesNotContain("actual");
        gjsp("reschedule bare.csv first.csv --now 1h --output second.csv");
        Path second = folder.resolve("second.csv");
        Files.writeString(second, Files.readString(second).replaceFirst("(A,cut,.*,)", "$13"));
        gjsp("reschedule bare.csv second.csv --now 4h");
        assertThat(said).contains("Makespan   5 h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"memetic", "mip"})
    void shiftingClaimsNoSearch(String algorithm) {
        gjsp("reschedule shop.csv plan.xlsx --origin 2027-03-01T08:00 --now 1h --shift-only --algorithm " + algorithm);
        assertThat(said).contains("Search     none").doesNotContain("stopped");
    }

    @Test
    void aWarmStartListsItsChangesToo() throws IOException {
        gjsp("solve shop.csv --origin 2027-03-01T08:00 --start-from plan.xlsx --output next.xlsx --report next.html");
        assertThat(sheet("next.xlsx", "changes")).hasSize(1);
        assertThat(folder.resolve("next.html")).content(StandardCharsets.UTF_8).contains("as in the earlier plan");
    }

    @Test
    void anAbsenceIsDowntimeOfAPersonInTheProblemsFile() throws IOException {
        String shop = """
            {"format": "gjsp-problem", "version": 1, "name": "made up",
             "resources": [{"id": "Fitter", "downtime": [%s]}, {"id": "Setter"}],
             "machines": [{"id": "Lathe", "needs": [{"oneOf": ["Fitter", "Setter"]}]}],
             "jobs": [{"id": "A", "operations": [{"id": "turn", "durations": {"Lathe": 60}}]}]}
            """;
        Files.writeString(folder.resolve("well.json"), shop.formatted(""));
        Files.writeString(folder.resolve("sick.json"), shop.formatted("[30, 500]"));
        gjsp("solve well.json --output first.json");
        gjsp("reschedule sick.json first.json --now 30 --output second.json --save-problem now.json");
        assertThat(said)
                .contains(
                        "A/turn, now from 30 to 90 on Lathe with Setter: it runs into downtime of Fitter",
                        "1 change, 0 slid",
                        "A/turn: from Lathe with Fitter at 0 to Lathe with Setter at 30");
        gjsp("check now.json second.json");
        gjsp("reschedule now.json second.json --now 40");
        assertThat(said).contains("1 assumed to have started", "0 changes, 0 slid");
    }

    @Test
    void aStartThatIsEditedInTheWorkbookIsAPin() throws IOException {
        type("plan.xlsx", "mill", "start", "2027-03-01T15:00");
        gjsp(
                "reschedule shop.csv plan.xlsx --origin 2027-03-01T08:00 --now 2027-03-01T09:00 --output second.xlsx --save-problem now.xlsx");
        assertThat(said)
                .contains(
                        "1 pinned",
                        "1 moved by a pin",
                        "A/mill: from Mill at 2027-03-01 10:00 to Mill at 2027-03-01 15:00");
        assertThat(sheet("second.xlsx", "changes").get(1)).startsWith("pinned", "A", "mill");
        gjsp("reschedule now.xlsx second.xlsx --now 2027-03-01T16:00");
        assertThat(said).contains("0 changes, 0 slid", "Makespan   11 h");
    }

    @Test
    void anEditedEndIsWarnedOf() throws IOException {
        type("plan.xlsx", "mill", "end", "2027-03-01T15:00");
        List<Message> warnings = new ArrayList<>();
        ReadOptions options = ReadOptions.defaults()
                .withOrigin(LocalDateTime.of(2027, 3, 1, 8, 0))
                .withWarningMessages(warnings::add);
        ScheduleFiles.readRunning(
                folder.resolve("plan.xlsx"), ProblemFiles.readForReplan(folder.resolve("shop.csv"), options), options);
        assertThat(warnings).map(Message::code).containsExactly("table.editedEnd");
    }
}
