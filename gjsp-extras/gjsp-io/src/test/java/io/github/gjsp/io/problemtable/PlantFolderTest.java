package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders as a planner exports them. All are made up. */
class PlantFolderTest {
    private static final ReadOptions DATED = ReadOptions.defaults().withOrigin(LocalDateTime.of(2027, 3, 25, 0, 0));
    private static final String HEADER = "product,step,work centre,";
    private static final String SHIFTS = "machine,days,from,to / *,Mon-Fri,06:00,14:00";

    @TempDir
    Path folder;

    private Problem read(String... namesAndLines) throws IOException {
        return reading(DATED, namesAndLines).problem();
    }

    private Reading reading(ReadOptions options, String... namesAndLines) throws IOException {
        Files.writeString(folder.resolve("orders.csv"), "order,product,quantity\nA,P,100");
        Files.writeString(folder.resolve("routings.csv"), HEADER + "per piece (min)\nP,10,Saw,2");
        for (int at = 0; at < namesAndLines.length; at += 2) {
            Files.writeString(folder.resolve(namesAndLines[at] + ".csv"), namesAndLines[at + 1].replace(" / ", "\n"));
        }
        return Reading.of(options, each -> ProblemFiles.read(folder, each));
    }

    @Test
    void aDecimalMarkIsLentOnlyToAFileWithTheSameSeparator() throws IOException {
        String orders = "order;product;quantity / A;P;1.200";
        assertThatThrownBy(() -> read("orders", orders, "routings", HEADER + "per piece (min) / P,10,Saw,0.5"))
                .hasMessageContaining("--decimal-mark");
        assertThat(reading(DATED, "orders", orders, "routings", "product;step;machine;per piece (min) / P;10;Saw;0,5")
                        .routes())
                .isEqualTo("A/10 Saw=600");
    }

    @Test
    void oneTextMayMeanTwoNumbersInTwoFiles() throws IOException {
        assertThat(reading(
                                DATED,
                                "orders",
                                "order;product;quantity / A;P;1.200 / B;P;2,5",
                                "routings",
                                HEADER + "per piece (min) / P,10,Saw,1.200")
                        .routes())
                .isEqualTo("A/10 Saw=1440; B/10 Saw=3");
    }

    @Test
    void aDateOrderIsNotLentAcrossSeparators() {
        assertThatThrownBy(() -> read(
                        "orders",
                        "order;product;quantity;due / A;P;1;04/05/2027",
                        "downtime",
                        "machine,from,to / Saw,03/26/2027,03/27/2027"))
                .hasMessageContaining("--date-order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "holidays # machine,from,to / *,2027-03-26,2027-03-26",
                "public holidays 2027 # date,name / 2027-01-01,New Year / 2027-03-26,Good Friday",
                "Feiertage # Datum / 26.03.2027",
                "holidays # machine,from,to / ,2027-03-26,"
            })
    void holidaysAddToTheDowntime(String name, String lines) throws IOException {
        assertThat(read("downtime", "machine,from,to / Saw,2027-03-29,2027-03-29", name, lines)
                        .machines()
                        .get(0)
                        .downtime())
                .containsExactlyInAnyOrder(new Span(1440, 2880), new Span(5760, 7200));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "overtime # machine,from,to / Saw,2027-03-27 06:00,2027-03-27 12:00",
                "Überstunden # Maschine;Datum;Von;Bis / Saw;27.03.2027;06:00;12:00"
            })
    void overtimeAddsToTheShifts(String name, String lines) throws IOException {
        assertThat(read("Schichten", "Maschine;Tage;Von;Bis / Saw;Mo-Fr;06:00;14:00", name, lines)
                        .machines()
                        .get(0)
                        .overtime())
                .containsExactly(new Span(3240, 3600));
    }

    @ParameterizedTest
    @ValueSource(strings = {"周1-5", "星期1至星期5", "周1、2、3、4、5"})
    void chineseWeekdaysMayBeDigits(String days) throws IOException {
        assertThat(read("shifts", "machine,days,from,to / Saw," + days + ",06:00,14:00"))
                .isEqualTo(read("shifts", "machine,days,from,to / Saw,Mon-Fri,06:00,14:00"));
        assertThatThrownBy(() -> read("shifts", "machine,days,from,to / Saw,1-5,06:00,14:00"))
                .hasMessageContaining("1-5");
    }

    @Test
    void overtimeNeedsADate() {
        assertThatThrownBy(() -> read("shifts", SHIFTS, "overtime", "machine,days,from,to / Saw,Sat,06:00,12:00"))
                .hasMessageContaining("overtime does not repeat");
    }

    @Test
    void otherSpansAreIgnoredWithAdvice() throws IOException {
        Reading read = reading(
                DATED,
                "staff holidays",
                "who,from,to / X,2027-03-26,2027-03-26",
                "holidays",
                "employee,date / X,2027-03-26");
        assertThat(read.problem().machines().get(0).downtime()).isEmpty();
        assertThat(read.said()).contains("name it downtime or holidays", "no column of people");
    }

    @Test
    void aWorkbookStillOpensIfItsHolidaysCannotBeRead() throws IOException {
        assertThat(Reading.workbook(
                                "operations",
                                "job,operation,machine,duration / A,Cut,Saw,5",
                                "holidays",
                                "date / 2027-03-26")
                        .said())
                .contains("leaves out the sheets \"holidays\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pieces per shift", "rate", "min per 100"})
    void aRateIsRefusedByName(String header) {
        assertThatThrownBy(() -> read("routings", HEADER + header + " / P,10,Saw,50"))
                .hasMessageContaining(header + "\" is a rate")
                .hasMessageNotContaining("=duration")
                .hasMessageNotContaining("no machine column");
    }

    @Test
    void aBaseQuantityDividesTheTimePerPiece() throws IOException {
        assertThat(reading(DATED, "routings", HEADER + "setup (min),run time (min),base quantity / P,10,Saw,10,50,200")
                        .routes())
                .isEqualTo("A/10 Saw=35");
        assertThatThrownBy(() -> read("routings", HEADER + "run time (min),base quantity / P,10,Saw,50,0"))
                .hasMessageContaining("above 0");
    }

    @Test
    void rowsThatNameAClosedOrderDoNotCount() throws IOException {
        Reading read = reading(
                DATED,
                "orders",
                "order,product,quantity,status / A,P,1,closed / B,P,1, / C,P,1,",
                "combined",
                "combined,order,operation / Pair,A,10 / Pair,B,10",
                "after",
                "order,after / C,A/10; B / A,B",
                "fixed",
                "order,operation,machine,start / A,10,Saw,2027-03-25 06:00",
                "meta",
                "of,id,key,value / job,A,customer,made up");
        assertThat(read.problem().jobs()).extracting(Job::id).containsExactly("B", "C");
        assertThat(read.problem().combinedOperations()).isEmpty();
        assertThat(read.problem().fixed()).isEmpty();
        assertThat(read.problem().jobs().get(1).operations().get(0).after())
                .containsExactly(new OperationId("B", "10"));
        assertThat(read.warnings()).isEmpty();
        assertThat(read.assumptions()).anyMatch(text -> text.contains("name a closed order"));
    }
}
