package io.github.gjsp.io;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "007",
            "1E3",
            "=1+1",
            "</script>",
            "镶块甲",
            "-",
            "'",
            "'=1",
            "'tis",
            " a ",
            "1,5",
            "a/b; c\\",
            "\"",
            "a\r\nb",
            "\u0001",
            "_x0041_",
            "#N/A",
            "*",
            "2027-01-04",
            "TRUE",
            "@SUM(A1)",
            "job",
            "😀",
            "\u00A0",
            "1.50",
            "12345678901234567890",
            "\tx",
            "+1",
            "7",
            "None",
            "Plan",
            "a\n");
    private static final List<String> AWKWARD_RESOURCES = List.of(
            "b",
            "B",
            "b or B",
            "2 x b",
            "b; B",
            "b for 5",
            "nothing",
            "no",
            " b",
            "\"b\"",
            "b\u00A0c",
            "b c",
            "=b",
            "08",
            "b\nB",
            "Total");

    private static final List<PlantClock> CLOCKS = List.of(
            PlantClock.of(ChronoUnit.MINUTES),
            PlantClock.of(ChronoUnit.HOURS, 4),
            PlantClock.of(ChronoUnit.DAYS, 7),
            PlantClock.of(ChronoUnit.HOURS).startingAt(LocalDateTime.of(2027, 1, 4, 6, 30)),
            PlantClock.of(ChronoUnit.SECONDS, 1000).startingAt(LocalDateTime.of(2027, 1, 4, 6, 0)),
            PlantClock.of(ChronoUnit.HOURS, 7).startingAt(LocalDateTime.of(2027, 1, 4, 6, 0)),
            PlantClock.of(ChronoUnit.HOURS, 60).startingAt(LocalDateTime.of(2027, 1, 4, 6, 30)),
            PlantClock.of(ChronoUnit.SECONDS).startingAt(LocalDateTime.of(2027, 1, 4, 0, 0)),
            PlantClock.of(ChronoUnit.MINUTES, 7).startingAt(LocalDateTime.of(1850, 1, 4, 0, 0, 1, 5)));

    @TempDir
    private Path folder;

    /** A random shop in which every name is an awkward one. */
    private static Problem awkwardShop(long seed) throws IOException {
        return awkward(
                seed % 4 == 1
                        ? Shops.withEveryRule(seed, 12)
                        : seed % 3 == 0 ? Shops.withResources(seed, 12) : Shops.any(seed),
                seed);
    }

    private static Problem awkward(Problem shop, long seed) throws IOException {
        UniformRandomProvider random = Shops.stream(seed);
        String note = AWKWARD.get(random.nextInt(AWKWARD.size()));
        ProblemBuilder plain = shop.toBuilder().meta(note, "").editMachine("M0", machine -> machine.meta("", note));
        if (random.nextInt(4) > 0) {
            plain.clock(CLOCKS.get(random.nextInt(CLOCKS.size())));
        }
        int shift = random.nextInt(AWKWARD.size());
        String json = Pattern.compile("\"(?:[JMT](\\d+)|(red|green|blue))\"")
                .matcher(new String(bytes(plain.build(), FileFormat.JSON), StandardCharsets.UTF_8))
                .replaceAll(name -> {
                    int number = name.group(1) == null ? name.group(2).length() : Integer.parseInt(name.group(1));
                    String text = AWKWARD.get((number + shift) % AWKWARD.size()) + (number < AWKWARD.size() ? "" : "~");
                    return literal(text);
                });
        json = Pattern.compile("\"(W[012]|K[01]|pool)\"")
                .matcher(json)
                .replaceAll(name -> literal(AWKWARD_RESOURCES.get(
                        (List.of("W0", "W1", "W2", "K0", "K1", "pool").indexOf(name.group(1)) + shift)
                                % AWKWARD_RESOURCES.size())));
        return Inputs.problem("shop.json", json);
    }

    private static String literal(String text) {
        return Matcher.quoteReplacement(
                text.chars().mapToObj(c -> String.format("\\u%04x", c)).collect(Collectors.joining("", "\"", "\"")));
    }

    private static byte[] bytes(Problem problem, FileFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemFiles.write(problem, format, out);
        return out.toByteArray();
    }

    private static StoredSchedule stored(Schedule schedule, FileFormat format, Problem readFor) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ScheduleFiles.write(schedule, format, out);
        return ScheduleFiles.read(new ByteArrayInputStream(out.toByteArray()), "plan", readFor, ReadOptions.defaults());
    }

    private static Schedule anySchedule(Problem shop) {
        return Solvers.ahiga()
                .populationSize(2)
                .threads(1)
                .generations(0)
                .build()
                .solve(shop)
                .schedule();
    }

    @Property(seed = "1", tries = 150)
    void aProblemKeepsItsMeaning(@ForAll long seed) throws IOException {
        Problem shop = awkwardShop(seed);
        assertThat(Inputs.problem("shop", bytes(shop, FileFormat.JSON), ReadOptions.defaults()))
                .isEqualTo(shop);
        List<String> warnings = new ArrayList<>();
        Problem read = Inputs.problem(
                "shop", bytes(shop, FileFormat.XLSX), ReadOptions.defaults().withWarnings(warnings::add));
        assertThat(Meaning.of(read)).isEqualTo(Meaning.of(shop));
        assertThat(List.of(read.name(), read.clock(), read.meta()))
                .isEqualTo(List.of(shop.name(), shop.clock(), shop.meta()));
        assertThat(warnings).noneMatch(warning -> warning.contains("ignored"));
    }

    @Property(seed = "2", tries = 100)
    void aScheduleComesBackWhole(@ForAll long seed) throws IOException {
        Problem shop = awkwardShop(seed);
        Schedule plan = anySchedule(shop);
        for (FileFormat format : List.of(FileFormat.JSON, FileFormat.CSV, FileFormat.TSV, FileFormat.XLSX)) {
            StoredSchedule stored = stored(plan, format, shop);
            assertThat(stored.schedule()).isEqualTo(plan);
            assertThat(stored.faults()).hasSameSizeAs(plan.brokenLimits());
        }
    }

    @Property(seed = "3", tries = 100)
    void aPlainShopFitsOneTable(@ForAll long seed) throws IOException {
        Problem shop = Shops.random(seed);
        assertThat(Meaning.of(Inputs.problem("shop.csv", bytes(shop, FileFormat.CSV), ReadOptions.defaults())))
                .isEqualTo(Meaning.of(shop));
    }

    @Test
    void theCornerCasesFitAWorkbook() throws IOException {
        try (Stream<Path> files = Files.list(Inputs.CASES.resolve("edge"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".json")).toList()) {
                Problem shop = ProblemFiles.read(file);
                assertThat(Meaning.of(Inputs.problem("shop", bytes(shop, FileFormat.XLSX), ReadOptions.defaults())))
                        .isEqualTo(Meaning.of(shop));
                assertThat(stored(anySchedule(shop), FileFormat.CSV, shop).faults())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.fjs, FJS, 2 3 1.33/2 2 1 15 2 0 1 2 17/1 1 1 19/", "a.jsp, JSP, 2 2/0 15 1 17/1 19/"})
    void benchmarkTextComesBackAsItWas(String name, FileFormat format, String lines) throws IOException {
        assertThat(bytes(Inputs.problem(name, lines.replace('/', '\n')), format))
                .asString()
                .isEqualTo(lines.replace('/', '\n'));
    }

    @Test
    void nothingIsDroppedUnasked() throws IOException {
        Problem room = ProblemFiles.read(Inputs.EXAMPLES.resolve("tool-room.xlsx"));
        assertThatThrownBy(() -> ProblemFiles.writeDroppingLabels(room, folder.resolve("a.csv")))
                .hasMessageContainingAll("downtime, shifts, setups", ".xlsx");
        assertThatThrownBy(() -> ProblemFiles.write(room, folder.resolve("a.jsp")))
                .hasMessageContainingAll("combined operations", "due times", "a choice of machines");
        Problem named = Problem.builder("a")
                .job("Frame", job -> job.operation("Saw", on("Saw", 3)))
                .build();
        assertThatThrownBy(() -> ProblemFiles.write(named, folder.resolve("a.fjs")))
                .hasMessageContaining("--drop-labels");
        assertThat(folder).isEmptyDirectory();
        ProblemFiles.writeDroppingLabels(named, folder.resolve("a.fjs"));
        assertThat(folder.resolve("a.fjs")).hasContent("1 1 1.00\n1 1 1 3");
    }

    @Test
    void aSpreadsheetFindsNoFormulaAndNoFalseNumberInACsvFile() throws IOException {
        Problem shop = Problem.builder("a")
                .job("=1+1", job -> job.operation("007", on("1-2", 3)).operation("10", on("MAR1", 2)))
                .build();
        ScheduleFiles.write(anySchedule(shop), folder.resolve("plan.csv"));
        assertThat(Files.readString(folder.resolve("plan.csv")))
                .isEqualTo(
                        "\uFEFFjob,operation,machine,start,end,position,duration\r\n'=1+1,'007,'1-2,0,3,1,3\r\n'=1+1,10,'MAR1,3,5,1,2\r\n");
    }

    @Test
    void aScheduleTooLongForASheetIsRefusedBeforeItIsSought() throws IOException {
        ScheduleFiles.requireRoomFor(Sheet.MAX_XLSX_ROWS - 3L, FileFormat.XLSX, "plan.xlsx");
        ScheduleFiles.requireRoomFor(Sheet.MAX_XLSX_ROWS, FileFormat.CSV, "plan.csv");
        assertThatThrownBy(() -> ScheduleFiles.requireRoomFor(Sheet.MAX_XLSX_ROWS, FileFormat.XLSX, "plan.xlsx"))
                .hasMessageContainingAll("plan.xlsx", ".json");
    }

    @Test
    void aPlannersEditIsReadAndChecked() throws IOException {
        Problem shop = Inputs.table(
                "job,op,machine,time (h),release / A,1,M,1.5,2027-01-13 06:00 / A,2,M,2", ReadOptions.defaults());
        Path plan = Files.writeString(
                folder.resolve("plan.csv"),
                "Machine;Job;Operation;Start;End;Who\nM;A;2;13.01.2027 09:00;;Kim\n;A;1;13.01.2027 06:00;13.01.2027 07:30\n");
        assertThat(ScheduleFiles.read(plan, shop)
                        .schedule()
                        .assignment("A", "2")
                        .end())
                .isEqualTo(22);
        Files.writeString(plan, Files.readString(plan).replace("09:00", "07:00"));
        assertThat(ScheduleFiles.read(plan, shop).faults())
                .isNotEmpty()
                .allMatch(fault -> fault.startsWith("row 2: A/2"));
    }

    @Test
    void aPlanOutlivesAChangeOfTheClock() throws IOException {
        String table = "job,op,machine,time (h) / A,1,M,1.5";
        Schedule plan = anySchedule(Inputs.table(table, ReadOptions.defaults()));
        Problem finer = Inputs.table(table + " / B,1,M,0.25", ReadOptions.defaults());
        for (FileFormat format : List.of(FileFormat.JSON, FileFormat.XLSX)) {
            assertThat(stored(plan, format, finer).assignments()).containsExactly(Assignment.of("A", "1", "M", 0, 6));
        }
    }

    @Property(seed = "4", tries = 100)
    void aProblemComesBackFromChineseTables(@ForAll long seed) throws IOException {
        Path file = Files.createTempFile("shop", seed % 5 == 0 ? ".csv" : ".xlsx");
        try {
            Problem shop = seed % 5 == 0 ? Shops.random(seed) : awkwardShop(seed);
            ProblemFiles.writeDroppingLabels(shop, file, Locale.CHINESE);
            List<String> warnings = new ArrayList<>();
            assertThat(Meaning.of(ProblemFiles.read(file, ReadOptions.defaults().withWarnings(warnings::add))))
                    .isEqualTo(Meaning.of(shop));
            assertThat(warnings).noneMatch(warning -> warning.contains("ignored"));
        } finally {
            Files.delete(file);
        }
    }
}
