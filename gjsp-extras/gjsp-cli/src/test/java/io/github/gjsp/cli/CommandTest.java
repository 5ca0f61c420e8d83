package io.github.gjsp.cli;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.ProgressDisplay;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("gjsp.root"), "docs", "examples");
    private static final String MOULD = EXAMPLES.resolve("mould.json").toString();

    @TempDir
    private Path folder;

    private record Outcome(int code, String out, String err) {}

    private static Outcome gjsp(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Outcome(code, out.toString(), err.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"memetic", "ahiga", "higa", "ga-ooox", "ga-pox", "mip", "cp-sat"})
    void solvesAndChecks(String algorithm) throws IOException {
        Path plan = folder.resolve("plan.json");
        Outcome solved = gjsp("solve", MOULD, "--algorithm", algorithm, "--output", plan.toString(), "--quiet");
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).containsPattern("Makespan +230");
        assertThat(gjsp("check", MOULD, plan.toString()).code()).isEqualTo(Main.DONE);
        Files.writeString(plan, Files.readString(plan).replace("\"start\": 0", "\"start\": 1"));
        Outcome checked = gjsp("check", MOULD, plan.toString());
        assertThat(checked.code()).isEqualTo(Main.VIOLATIONS);
        assertThat(checked.out()).contains("runs from 1 to");
    }

    @ParameterizedTest
    @CsvSource({
        "--algorithm tabu, ahiga",
        "--time-limit soon, 10s",
        "--time-limit 0s, above 0",
        "--threads 0, thread count is 0",
        "--generations -1, -1",
        "--output plan.doc, .json",
        "--output no/such/plan.json, no such folder",
        "--report no/such/plan.html, no such folder",
        "--report plan.pdf, .svg",
        "--unit weeks, hours",
        "--column Farbe=colour, duration",
        "--origin tomorrow, 2027-01-04",
        "--encoding klingon, klingon",
        "--sed 1, --seed",
        "--objective speed=1, tardyJobs",
        "--objective makespan, whole weight",
        "--algorithm mip --generations 5, time limit"
    })
    void badUsageIsExplainedBeforeAnySearch(String options, String hint) {
        Outcome outcome = gjsp(Stream.concat(Stream.of("solve", MOULD), Stream.of(options.split(" ")))
                .toArray(String[]::new));
        assertThat(outcome.code()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(hint).doesNotContain("\tat ", "best");
    }

    @Test
    void badInputDamagesNoFileAndCannotDriveTheTerminal() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), "old");
        Path shop = Files.writeString(folder.resolve("shop.json"), "{\"format\": \"\\u001b[2J\"}");
        Outcome outcome = gjsp("solve", shop.toString(), "--output", plan.toString());
        assertThat(outcome.code()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcome.err()).contains("shop.json, line 1", "\\u001B[2J").doesNotContain("\u001b");
        assertThat(plan).hasContent("old");
        Path copy = Files.copy(Path.of(MOULD), folder.resolve("copy.json"));
        assertThat(gjsp("solve", copy.toString(), "--output", copy.toString()).err())
                .contains("the problem itself");
    }

    @Test
    void reschedulesAroundABreakdown() throws IOException {
        String plan = folder.resolve("plan.json").toString();
        String next = folder.resolve("next.json").toString();
        String frozen = folder.resolve("frozen.json").toString();
        gjsp("solve", MOULD, "--output", plan);
        assertThat(gjsp("reschedule", MOULD, plan, "--now", "20").out()).contains("0 changes, 0 slid");
        String broken = Files.writeString(
                        folder.resolve("broken.json"),
                        Files.readString(Path.of(MOULD))
                                .replace("{\"id\": \"Mill\"}", "{\"id\": \"Mill\", \"downtime\": [[20, 60]]}"))
                .toString();
        assertThat(gjsp("reschedule", broken, plan, "--now", "20", "--output", next, "--save-problem", frozen)
                        .out())
                .contains("runs into downtime of Mill", "Changes");
        assertThat(gjsp("check", frozen, next).code()).isEqualTo(Main.DONE);
        assertThat(gjsp("reschedule", frozen, next, "--now", "10").err()).contains("got to 20 already");
        assertThat(gjsp("reschedule", MOULD, plan, "--now", "noon").err()).contains("no clock");
        assertThat(gjsp("solve", broken, "--start-from", plan, "--objective", "flowTime=2")
                        .out())
                .contains("= 2 x flowTime");
    }

    @Test
    void goesFromASpreadsheetToAChartAndBack() throws IOException {
        String room = EXAMPLES.resolve("tool-room.xlsx").toString();
        String plan = folder.resolve("plan.xlsx").toString();
        String next = folder.resolve("next.csv").toString();
        String frozen = folder.resolve("frozen.xlsx").toString();
        Path chart = folder.resolve("plan.svg");
        assertThat(gjsp(
                                "solve",
                                room,
                                "--generations",
                                "1",
                                "--output",
                                plan,
                                "--report",
                                folder.resolve("plan.html").toString())
                        .out())
                .contains("Finishes   2027-01-0", "Late", "Bottleneck", "Assumed    the table has due dates");
        assertThat(folder.resolve("plan.html")).content(StandardCharsets.UTF_8).contains("Tool room");
        assertThat(gjsp("check", room, plan).out()).startsWith("feasible");
        assertThat(gjsp("report", room, plan, "--by-job", "--output", chart.toString())
                        .code())
                .isEqualTo(Main.DONE);
        assertThat(chart).content(StandardCharsets.UTF_8).contains(">Plate 4<");
        assertThat(gjsp(
                                "reschedule",
                                room,
                                plan,
                                "--now",
                                "2027-01-05 10:00",
                                "--generations",
                                "1",
                                "--output",
                                next,
                                "--save-problem",
                                frozen)
                        .out())
                .contains("Changes");
        assertThat(gjsp("check", frozen, next).out()).startsWith("feasible");
        assertThat(gjsp("reschedule", room, plan, "--now", "4").err()).contains("4h or 4ticks");
        assertThat(gjsp("reschedule", room, plan, "--now", "10min", "--generations", "0")
                        .out())
                .contains("2027-01-04 06:30");
        assertThat(gjsp("reschedule", room, plan, "--now", "4h", "--generations", "0")
                        .out())
                .contains("Now        2027-01-04 10:00");
        assertThat(gjsp("solve", room, "--start-from", next, "--generations", "0")
                        .out())
                .contains("0 changes, 0 slid");
        assertThat(gjsp("report", MOULD, plan, "--output", chart.toString()).code())
                .isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void convertsOrSaysWhatWouldBeLost() throws IOException {
        Path table = Files.writeString(folder.resolve("shop.csv"), "Teil;op;machine;time;Farbe\nA;1;M;1,5;rot\n");
        Path json = folder.resolve("shop.json");
        Outcome outcome = gjsp("convert", table.toString(), json.toString(), "--column", "Teil=job", "--unit", "hours");
        assertThat(outcome.err()).contains("warning", "Farbe");
        assertThat(json).content().contains("\"ticksPerUnit\": 2", "\"M\": 3");
        assertThat(gjsp("convert", MOULD, folder.resolve("mould.fjs").toString())
                        .err())
                .contains("cannot hold combined operations");
    }

    @Test
    @Timeout(60)
    void aTerminalGetsOneLineThatKeepsUp() throws InterruptedException {
        StringWriter screen = new StringWriter();
        Problem one = Problem.builder("one")
                .job("A", job -> job.operation("1", on("M", 7)))
                .build();
        ProgressDisplay display = new ProgressDisplay(new Lines(new PrintWriter(screen), () -> Locale.ROOT), true, one);
        Solvers.memetic().onImprovement(display).build().solve(one);
        while (!screen.toString().contains("best 7  gap 0.0%")) {
            Thread.sleep(10);
        }
        display.close();
        assertThat(screen.toString()).doesNotContain("\n").endsWith("    \r");
    }

    @Test
    void anExactSolverThatFindsNothingSaysSo() {
        Outcome outcome = gjsp(
                "solve",
                EXAMPLES.resolve("test-lab.json").toString(),
                "--algorithm",
                "cp-sat",
                "--time-limit",
                "0.001ms");
        assertThat(outcome.code()).isEqualTo(Main.NO_SCHEDULE);
        assertThat(outcome.err()).contains("found no schedule");
    }

    @Test
    void theOtherAlgorithmsWorkWithoutNativeLibraries() throws IOException, InterruptedException {
        assertThat(withoutNatives("ahiga").waitFor()).isEqualTo(Main.DONE);
        Process exact = withoutNatives("cp-sat");
        assertThat(exact.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .contains("native libraries")
                .doesNotContain("\tat ");
        assertThat(exact.waitFor()).isEqualTo(Main.BAD_INPUT);
    }

    private static Process withoutNatives(String algorithm) throws IOException {
        return launch("solve", MOULD, "--algorithm", algorithm);
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesAValidSchedule() throws IOException, InterruptedException {
        String lab = EXAMPLES.resolve("test-lab.json").toString();
        String plan = folder.resolve("plan.json").toString();
        Process solve = launch("solve", lab, "--algorithm", "ga-pox", "--time-limit", "1h", "--output", plan);
        assertThat(solve.errorReader().readLine()).contains("best");
        solve.toHandle().destroy();
        assertThat(solve.waitFor()).isEqualTo(Main.DONE);
        assertThat(gjsp("check", lab, plan).out()).startsWith("feasible");
    }

    /** Starts the command in a JVM of its own, which lacks the native libraries of OR-Tools. */
    private static Process launch(String... arguments) throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).start();
    }

    @Test
    void theSummaryOpensWithWhatAPlannerAsksAndHasNoTicks() throws IOException {
        String shop = Files.writeString(
                        folder.resolve("shop.csv"),
                        "job,operation,machine,duration (h),due\nA,1,Saw,1.25,2027-03-01 09:00\n")
                .toString();
        String plan = folder.resolve("plan.csv").toString();
        Outcome solved = gjsp("solve", shop, "--origin", "2027-03-01 08:00", "--output", plan);
        assertThat(solved.out().lines())
                .startsWith(
                        "Late       1 of 1 job",
                        "           A by 15 min: due 2027-03-01 09:00, complete 2027-03-01 09:15",
                        "Finishes   2027-03-01 09:15, a Monday",
                        "Makespan   1 h 15 min",
                        "Bottleneck Saw, busy for 100% of its working time")
                .contains("Objective  26 h 15 min = 1 x makespan 1 h 15 min + 100 x tardiness 15 min");
        assertThat(solved.err()).contains("best objective 26 h 15 min").doesNotContain("gap");
        assertThat(gjsp("check", shop, plan, "--origin", "2027-03-01 08:00").out())
                .startsWith("feasible: objective 26 h 15 min, makespan 1 h 15 min, until 2027-03-01 09:15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.json", "shop.xlsx"})
    void dataWithNoEffectIsNamedInAnyFormat(String name) {
        String shop = folder.resolve(name).toString();
        gjsp("convert", EXAMPLES.resolve("tool-room.xlsx").toString(), shop);
        assertThat(gjsp("check", shop).err()).isEmpty();
        assertThat(gjsp("solve", shop, "--generations", "0", "--objective", "makespan=1")
                        .err())
                .contains("warning: the due dates of");
    }

    @Test
    void theTemplateSolvesAsItIsAndReplacesNothingUnasked() throws IOException {
        Path shop = folder.resolve("shop.xlsx");
        assertThat(gjsp("template", shop.toString()).code()).isEqualTo(Main.DONE);
        Outcome solved = gjsp("solve", shop.toString(), "--generations", "2", "--quiet");
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).contains("0 of 4 jobs", "5 machines, 4 resources, 1 combined operation");
        Problem read = ProblemFiles.read(shop);
        assertThat(read.jobs().get(0).operations().get(0).durations().values())
                .map(read.clock().orElseThrow()::describe)
                .containsExactly("2 h 30 min", "2 h 30 min");
        assertThat(read.jobs().get(3).operations().get(0).after()).hasSize(2);
        assertThat(read.graph().rules().kinds())
                .isEqualTo(EnumSet.range(FloorRules.Kind.RELEASES, FloorRules.Kind.SETUP_NEEDS));
        assertThat(read.jobs().get(1).alternatives()).hasSize(1);

        Files.writeString(shop, "mine");
        assertThat(gjsp("template", shop.toString()).err()).contains("exists already", "--force");
        assertThat(shop).hasContent("mine");
        gjsp("template", shop.toString(), "--force");
        assertThat(ProblemFiles.read(shop)).isEqualTo(read);
        assertThat(gjsp("template", folder.resolve("shop.csv").toString()).err())
                .contains(".xlsx");
    }

    @Test
    void theReadmesToolRoomSolvesWithItsPeopleAndNoWarning() {
        String room = EXAMPLES.resolve("tool-room-orders.xlsx").toString();
        String plan = folder.resolve("plan.xlsx").toString();
        Outcome solved = gjsp("solve", room, "--time-limit", "200ms", "--quiet", "--output", plan);
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).contains("52 operations, 7 machines, 3 resources, 4 combined operations", "Batches");
        assertThat(gjsp("check", room, plan).out()).startsWith("feasible");
    }

    @Test
    void theToolRoomIsTheSameByOrdersAsByOperations() throws IOException {
        Problem byOrders = ProblemFiles.read(Path.of("src", "test", "resources", "tool-room-by-orders.xlsx"));
        Problem byOperations = ProblemFiles.read(EXAMPLES.resolve("tool-room.xlsx"));
        assertThat(byOrders.clock()).isEqualTo(byOperations.clock());
        assertThat(byOrders.objective()).isEqualTo(byOperations.objective());
        assertThat(byOrders.machines()).isEqualTo(byOperations.machines());
        assertThat(byOrders.combinedOperations()).isEqualTo(byOperations.combinedOperations());
        assertThat(byOrders.jobs())
                .usingRecursiveComparison()
                .ignoringFields("meta")
                .isEqualTo(byOperations.jobs());
    }

    @Test
    void aRefusedTableGetsAMappingToCorrect() throws IOException {
        String table = Files.writeString(folder.resolve("a.csv"), "job,Anlage,time (h),due\nA,M,3,2027-03-02\n")
                .toString();
        Path mapping = folder.resolve("map.csv");
        assertThat(gjsp("check", table, "--save-mapping", mapping.toString()).code())
                .isEqualTo(Main.BAD_INPUT);
        Files.writeString(mapping, Files.readString(mapping).replace("Anlage,", "Anlage,machine"));
        assertThat(gjsp(
                                "solve",
                                table,
                                "--mapping",
                                mapping.toString(),
                                "--zone",
                                "Europe/Berlin",
                                "--origin",
                                "2027-03-01T06:00Z")
                        .out())
                .contains("2027-03-01 10:00");
        gjsp("check", table, "--save-mapping", mapping.toString());
        assertThat(folder.resolve("old-map.csv")).content().contains("Anlage,machine");
    }
}
