package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.tablewriter.ProblemWorkbookWriter;
import io.github.gjsp.problem.Option;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.WorkingTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarSheetsTest {
    private static final String MONDAY = "2027-03-01";

    private static Problem shop(String settings, String shifts, String... more) throws IOException {
        List<String> sheets = new ArrayList<>(List.of(
                "operations",
                "job,operation,machine,duration,due / A,1,M,0,2027-03-02 / A,2,N,1",
                "settings",
                "origin," + MONDAY + " / " + settings,
                "shifts",
                "machine,from,to,days / " + shifts));
        sheets.addAll(List.of(more));
        return Inputs.problem("shop.xlsx", Inputs.workbook(sheets.toArray(String[]::new)), ReadOptions.defaults());
    }

    /** The first machine's stretches of work in the first eight days, in hours since the origin. */
    private static String hours(Problem problem) {
        WorkingTime calendar = problem.graph().rules().workingTime(0);
        PlantClock clock = problem.clock().orElseThrow();
        StringJoiner stretches = new StringJoiner(" ");
        for (long from = calendar.nextWorking(0); from < clock.ticks(Duration.ofDays(8)); ) {
            long to = calendar.nextBreak(from);
            if (to == WorkingTime.NEVER) {
                return "always";
            }
            stretches.add((clock.duration(from).toMinutes() / 60.0 + "-"
                            + clock.duration(to).toMinutes() / 60.0)
                    .replace(".0", ""));
            from = calendar.nextWorking(to);
        }
        return stretches.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minutes | M,8,16,Tue | 32-40",
                "days | M,8,16,Tue | 32-40",
                "minutes | M,480,960,Tue | 32-40",
                "hours | M,0.25,0.583333,Tue | 30-38",
                "hours | M,8 am,4:30 PM,Di | 32-40.5",
                "minutes | M,22,6,Sun | 0-6 166-174",
                "hours | M,00:00,23:59 | always",
                "hours | M,16:00,23:59:59,weekend | 136-144 160-168",
                "hours | M,8,16,Tue / M,2027-03-06 08:00,2027-03-06 12:00 | 32-40 128-132",
                "hours | M,8,16,Tue / M,2027-03-06,2027-03-06 | 32-40 120-144",
                "hours | M,8,16,Tue / *,22:00,02:00,2027-03-06 | 32-40 142-146",
                "hours | M,8,16,Tue / M,2027-03-02 16:00,18:00,Tue | 32-42",
                "hours | M,8,16,Tue / M,2027-02-01,2027-02-02 | 32-40"
            })
    void readsShiftsAsPeopleMeanThem(String unit, String shifts, String expected) throws IOException {
        Problem problem = shop("unit," + unit, shifts);
        assertThat(hours(problem)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M,8,16 / M,2027-03-06,2027-03-13,Mon-Fri | does not repeat",
                "M,8,16 / M,2027-03-06,2027-03-04 | ends before it starts",
                "M,8:75,16:00 | a time of day"
            })
    void refusesWhatCannotBeMeant(String shifts, String message) {
        assertThatThrownBy(() -> shop("unit,hours", shifts)).hasMessageContainingAll("sheet \"shifts\"", message);
    }

    @Test
    void downtimeTakesWholeDaysAndWinsOverOvertime() throws IOException {
        assertThat(hours(shop(
                        "unit,hours",
                        "M,8,16,Mon-Wed / M,2027-03-02 16:00,2027-03-03 02:00",
                        "downtime",
                        "machine,from,to / *,2027-03-02,2027-03-02")))
                .isEqualTo("8-16 48-50 56-64 176-184");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-02, END, 48",
        "2027-03-02, START, 24",
        "2027-03-02 00:00, END, 24",
        "2027-03-02 00:00, END_ALL, 48",
        "2027-03-02 24:00, END_ALL, 48"
    })
    void aBareDueDateIsTheEndOfItsDay(String due, ReadOptions.BareDates meaning, long hour) throws IOException {
        Problem problem = Inputs.table(
                "job,operation,machine,duration (h),due / A,1,M,1," + due,
                ReadOptions.defaults()
                        .withOrigin(LocalDate.parse(MONDAY).atStartOfDay())
                        .withBareDates(meaning));
        assertThat(problem.jobs().get(0).due()).hasValue(hour);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-10-31 02:00, 2",
        "2027-10-31 02:00+02:00, 2",
        "2027-10-31 02:00+01:00, 3",
        "2027-10-31T05:00Z, 7",
        "2027-10-31, 25"
    })
    void datesFollowTheZoneAndSurviveAWorkbook(String due, long hour) throws IOException {
        Problem problem = Inputs.table(
                "job,operation,machine,duration (h),due / A,1,M,1," + due,
                ReadOptions.defaults()
                        .withOrigin(LocalDateTime.of(2027, 10, 31, 0, 0))
                        .withZone(ZoneId.of("Europe/Berlin")));
        assertThat(problem.jobs().get(0).due()).hasValue(hour);
        for (FileFormat format : List.of(FileFormat.XLSX, FileFormat.JSON)) {
            Problem again = Inputs.problem("shop", written(problem, format), ReadOptions.defaults());
            assertThat(again.jobs()).isEqualTo(problem.jobs());
            assertThat(again.clock()).isEqualTo(problem.clock());
        }
    }

    @Property(seed = "4", tries = 60)
    void aSavedCalendarMeansTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        long period = random.nextBoolean() ? 1440 : 7 * 1440;
        List<Span> open = Stream.generate(() -> random.nextLong(period))
                .limit(3)
                .map(from -> new Span(from, random.nextBoolean() ? period : from + 1 + random.nextLong(period - from)))
                .toList();
        Problem problem = Problem.builder("saved")
                .clock(PlantClock.of(ChronoUnit.HOURS, 60)
                        .startingAt(LocalDate.parse(MONDAY).atStartOfDay().plusMinutes(random.nextInt(20_000))))
                .machine("M", machine -> machine.shifts(period, open).overtime(500, 777))
                .job("A", job -> job.operation("1", Option.on("M", 1)))
                .build();
        assertThat(hours(Inputs.problem("shop", written(problem, FileFormat.XLSX), ReadOptions.defaults())))
                .isEqualTo(hours(problem));
    }

    @Test
    void aSavedProblemHasHoursAndWeekdays() throws IOException {
        Problem problem = shop("unit,hours", "M,06:20,14:00,Mon-Fri / M,22:00,06:00,Sun");
        assertThat(ProblemWorkbookWriter.sheetsOf(problem, Locale.ROOT).stream()
                        .flatMap(sheet -> Stream.concat(
                                sheet.header().stream(),
                                sheet.rows().stream().flatMap(List::stream).map(Cell::text))))
                .contains("duration (hours)", "Mon-Fri", "06:20", "Sun", "22:00", "06:00", "20 min")
                .noneMatch(text -> text.contains("tick"));
    }

    private static byte[] written(Problem problem, FileFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemFiles.write(problem, format, out);
        return out.toByteArray();
    }
}
