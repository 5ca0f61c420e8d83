package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Span;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What would change the plan is read, or a warning says what the plan assumes instead. */
class SilentChangesTest {
    private static final String OPERATIONS = "job,operation,machine,duration (h) / A,Turn,Lathe,4";

    @ParameterizedTest
    @CsvSource({"08:00, 12:00, 56, 60", "22:00, 02:00, 70, 74"})
    void aDowntimeLiesOnItsDate(String from, String to, long start, long end) throws IOException {
        Reading reading = Reading.workbook(
                "operations",
                OPERATIONS,
                "downtime",
                "machine,date,from,to / Lathe,2027-03-03," + from + "," + to,
                "settings",
                "origin,2027-03-01");
        assertThat(reading.problem().machines().get(0).downtime()).containsExactly(new Span(start, end));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aDowntimeWhoseDateCannotCountSaysSo() throws IOException {
        assertThat(Reading.workbook(
                                "operations",
                                OPERATIONS,
                                "downtime",
                                "machine,date,from,to / Lathe,2027-03-03,08:00,12:00")
                        .said())
                .contains("counts from the start of the plan");
    }

    @ParameterizedTest
    @CsvSource({
        "status, Closed, planned like the others",
        "status, confirmed, these columns are ignored",
        "qty completed, 3, planned in full",
        "valid until, 2026-01-01, counts at all times",
        "predecessors, Cut, waits only for the one before"
    })
    void aColumnThatIsLeftOutSaysWhatThePlanAssumes(String header, String value, String said) throws IOException {
        assertThat(Reading.table("job,operation,machine,duration," + header + " / A,Turn,Lathe,4," + value)
                        .warnings())
                .singleElement()
                .asString()
                .contains(said, header);
    }

    @Test
    void anOptionThatMatchesNoHeaderIsNamed() throws IOException {
        ReadOptions options =
                ReadOptions.defaults().withColumn("Lieferdatum", "due").withColumn("Dauer", "duration");
        assertThat(Reading.table("job,operation,machine,Dauer (h) / A,Turn,Lathe,4", options)
                        .warnings())
                .singleElement()
                .asString()
                .contains("no column is headed \"Lieferdatum\"");
    }

    @Test
    void aWordForNoDurationSaysThatTheMachineIsDropped() throws IOException {
        assertThat(Reading.table(OPERATIONS + " / A,Turn,Mill,n/a").said()).contains("\"Mill\" cannot do");
    }

    @Test
    void aBlankPriorityLeavesTheOtherWeightsAlone() throws IOException {
        assertThat(Reading.table("job,machine,duration,priority / A,M,1,1 / B,M,1,2 / C,M,1,")
                        .problem()
                        .jobs())
                .extracting(Job::weight)
                .containsExactly(2L, 1L, 1L);
    }

    @Test
    void combinedOperationsThatLookAlikeGetAWarning() throws IOException {
        assertThat(Reading.table("job,machine,duration,combined / A,M,1,Fit / B,M,1,Fit / C,M,1,fit / D,M,1,fit")
                        .said())
                .contains("count as two combined operations");
    }

    @Test
    void aClosedOrderThatHasFixedRowsStillOpens() throws IOException {
        Reading reading = Reading.workbook(
                "operations", OPERATIONS + " / B,Turn,Lathe,2",
                "orders", "order,quantity,status / A,1,closed / B,1,open",
                "fixed", "job,operation,machine,start / A,Turn,Lathe,0");
        assertThat(reading.problem().jobs()).extracting(Job::id).containsExactly("B");
        assertThat(reading.said()).contains("name a closed order");
    }

    @Test
    void aLaboratorysTestIsItsOperation() throws IOException {
        assertThat(Reading.table("样品,试验项目,设备,工时 / A,振动,台,2").routes()).isEqualTo("A/振动 台=2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machines | machine,count / Lathe,5000000000 | each row is one machine
            orders   | order,quantity / X1,2            | none of its orders is planned
            """)
    void aSheetThatCannotCountSaysWhatThePlanAssumes(String name, String rows, String said) throws IOException {
        assertThat(Reading.workbook("operations", OPERATIONS, name, rows).warnings())
                .singleElement()
                .asString()
                .contains(said);
    }

    @Test
    void aDateThatLostItsFormatIsNoticedBesideTimesOfDay() throws IOException {
        assertThat(Reading.workbook(
                                "operations",
                                "job,machine,duration (h),release / A,Lathe,4,46391",
                                "downtime",
                                "machine,from,to / Lathe,08:00,12:00")
                        .said())
                .contains("46391");
    }
}
