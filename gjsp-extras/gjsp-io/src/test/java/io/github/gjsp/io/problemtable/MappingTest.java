package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.TableMapping;
import io.github.gjsp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mappings, and the joins that they state or that are guessed. Lines are parted by " / ". */
class MappingTest {
    private static final String[] PLANT = {
        "Kopf", "Nr,Teil,Anz / A,P,10 / B,Q,4",
        "Plan", "Teil,Pos,Rezept / P,10,R1 / P,20,R2 / Q,10,R2",
        "Zeiten", "Rezept,Anlage,Wert / R1,Saw,2 / R2,Mill,3 / R2,Drill,5"
    };
    private static final String OF_PLANT =
            "Kopf,,orders / Kopf,Nr,order / Kopf,Teil,product / Kopf,Anz,quantity / Plan,,operations"
                    + " / Plan,Teil,product / Plan,Pos,step / Zeiten,Rezept,joins Plan.Rezept / Zeiten,Anlage,machine / Zeiten,Wert,per piece (min)";

    @TempDir
    private Path folder;

    private static ReadOptions mapping(String lines) throws IOException {
        byte[] text = ("sheet,column,means / " + lines).replace(" / ", "\n").getBytes(StandardCharsets.UTF_8);
        return ReadOptions.defaults().withMapping(TableMapping.read(new ByteArrayInputStream(text), "map.csv"));
    }

    /** Reads a workbook, and requires that the mapping which is saved for it gives the same problem. */
    private Reading read(ReadOptions options, String... namesAndLines) throws IOException {
        Path file = Files.write(folder.resolve("shop.xlsx"), Inputs.workbook(namesAndLines));
        Reading reading = Reading.of(options, each -> ProblemFiles.read(file, each));
        assertThat(readAsSaved(file, options, "saved.csv")).isEqualTo(reading.problem());
        return reading;
    }

    private Problem readAsSaved(Path file, ReadOptions options, String name) throws IOException {
        TableMapping.guess(file, options).write(folder.resolve(name));
        return ProblemFiles.read(file, ReadOptions.defaults().withMapping(TableMapping.read(folder.resolve(name))));
    }

    @ParameterizedTest
    @CsvSource({"tool-room.xlsx, map.csv", "tool-room-orders.xlsx, map.xlsx", "test-lab.csv, map.csv"})
    void aSavedMappingGivesTheSameProblem(String example, String name) throws IOException {
        Path file = Inputs.EXAMPLES.resolve(example);
        assertThat(readAsSaved(file, ReadOptions.defaults(), name)).isEqualTo(ProblemFiles.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " / ,guess,off"})
    void threeStrangeSheetsAreJoined(String setting) throws IOException {
        Reading reading = read(mapping(OF_PLANT + setting), PLANT);
        assertThat(reading.routes()).isEqualTo("A/10 Saw=20; A/20 Drill=50+Mill=30; B/10 Drill=20+Mill=12");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nr,Weg / A,Saw:8; Mill:2 | *,Nr,job / *,Weg,route | A/1 Saw=8; A/2 Mill=2
            job,machine,qty,Tempo / A,M,30,60 | *,Tempo,speed (per hour) | A/1 M=30
            job,machine,qty,time / A,M,50,10 | *,time,per piece (min) / *,#value 25,base quantity | A/1 M=20
            job,machine,time / A,M,3 / A,N,4 | *,#value Melt,operation | A/Melt M=3+N=4
            A,M,3 / B,M,4 | *,,no header / *,#A,job / *,#B,machine / *,#C,duration | A/1 M=3; B/1 M=4
            job,A,B / machine,M,N / time,3,4 | *,,transposed | A/1 M=3; B/1 N=4
            job,machine,time,U / A,M,2,h | *,U,unit of time | A/1 M=120
            job,op,machine,time / A,Drill,M,3 / ,Drill,N,4 | *,#row,step | A/Drill M=3; A/Drill (3) N=4
            job,qty,Cut (min/pc),Weld (min) / A,10,1,2 | ,columns are,steps | A/1 Cut=10; A/2 Weld=2
            job,qty,Cut / A,10,2 | *,Cut,step time (min per piece) | A/1 Cut=20
            job,op,machine,x / A,1,M;N,3;4 | *,x,time list | A/1 M=3+N=4
            job,qty,op,machine,min/pc,Art / A,10,1,M,3,X / ,,2,M,4,Y | *,Art,skip rows X | A/2 M=40
            job,op,machine,time,S / A,1,M,3,done / A,2,M,4,open | *,S,status | A/2 M=4
            job,op,machine,time,S / A,1,M,3,Hold / ,2,M,4 / B,1,M,5,Go / ,2,M,6 | *,S,skip rows hold; X | B/1 M=5; B/2 M=6
            job,op,machine,time,S / A,1,M,3,P1 / B,1,M,4,Q / ,2,M,5,P2 | *,S,keep rows P* | A/1 M=3; B/2 M=5
            """)
    void aMappingSaysWhatATableMeans(String table, String lines, String routes) throws IOException {
        assertThat(read(mapping(lines), "Export", table).routes()).isEqualTo(routes);
    }

    @Test
    void withNoGuessANewColumnChangesNothing() throws IOException {
        Reading reading = read(
                mapping(",guess,off / *,job,job / *,machine,machine / *,time,duration"),
                "Export",
                "job,machine,time,setup / A,M,3,9");
        assertThat(reading.routes()).isEqualTo("A/1 M=3");
        assertThat(reading.warnings()).singleElement().asString().contains("\"setup\"");
    }

    @Test
    void anOptionWinsOverTheMapping() throws IOException {
        assertThat(read(
                                mapping(",unit,hours / *,x,setup")
                                        .withUnit(ChronoUnit.MINUTES)
                                        .withColumn("x", "ignore"),
                                "Export",
                                "job,machine,time,x / A,M,3,9")
                        .routes())
                .isEqualTo("A/1 M=3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Kopf,Termin,due | no column is headed "Termin", so row 12 of map.csv does nothing
            Lager,,downtime | no sheet is called "Lager"
            Zeiten,Los,joins Plan.Pos | joins nothing
            Kopf,Werk,keep rows 1 | no column is headed "Werk"
            """)
    void anEntryThatMatchesNothingIsNamed(String entry, String warning) throws IOException {
        assertThat(read(mapping(OF_PLANT + " / " + entry), PLANT).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,colour | "colour"
            a,,pictures | one of operations
            ,speed,3 | none called "speed"
            ,zone,Mars | Europe/Berlin
            a,b,joins c | with a point
            a,b,job / a,B,machine | says something else
            a,#value 1,skip rows 1 | one value in every row
            """)
    void aBadMappingIsRefusedWithItsRow(String lines, String words) {
        assertThatThrownBy(() -> mapping(lines)).hasMessageContainingAll("map.csv", "row ", words);
    }

    @Test
    void sheetsThatShareAKeyAreJoinedUnasked() throws IOException {
        Reading reading = read(
                ReadOptions.defaults(),
                "tasks",
                "job,operation,recipe / A,Cut,R1 / B,Cut,R1",
                "times",
                "recipe,machine,duration / R1,Saw,2 / R9,Saw,7",
                "dates",
                "job,due / A,5");
        assertThat(reading.routes()).isEqualTo("A/Cut Saw=2; B/Cut Saw=2");
        assertThat(reading.problem().jobs().get(0).due()).hasValue(5);
        assertThat(reading.said()).contains("joined", "\"R9\"");
    }

    @Test
    void aJoinPastTheLimitIsRefusedBeforeItIsMade() {
        String rows =
                IntStream.range(0, 2001).mapToObj(row -> " / " + row + ",1,R").collect(Collectors.joining());
        assertThatThrownBy(() -> read(
                        ReadOptions.defaults(),
                        "tasks",
                        "job,operation,recipe" + rows,
                        "times",
                        "machine,duration,recipe" + rows))
                .hasMessageContaining("makes 4004001 rows");
    }

    @Test
    void aMappingIsSavedForAFileThatIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "job,Anlage,time\nA,M,3\n");
        TableMapping.guess(file, ReadOptions.defaults()).write(folder.resolve("map.csv"));
        assertThat(folder.resolve("map.csv")).content().contains("*,job,job", "*,Anlage,\r\n");
    }

    @Test
    void theRestOfAClosedJobGetsAWarning() throws IOException {
        assertThat(read(mapping("*,S,status"), "Export", "job,op,machine,time,S / A,1,M,3,closed / ,2,M,4")
                        .said())
                .contains("goes on from one that is closed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            odoo | WH/MO/00012/Cut Saw=45; WH/MO/00012/Assemble Assembly Line 1=120; WH/MO/00013/Assemble Assembly Line 1=60
            erpnext | MFG-WO-2027-00007/Turn Lathe=90; MFG-WO-2027-00007/Grind Grinder=40; MFG-WO-2027-00005/Grind Grinder=25
            """)
    void theManualsExportsAreRead(String system, String routes) throws IOException {
        Path exports = Inputs.EXAMPLES.resolve("exports");
        Reading reading = Reading.of(
                ReadOptions.defaults()
                        .withOrigin(LocalDateTime.of(2027, 3, 1, 6, 0))
                        .withMapping(TableMapping.read(exports.resolve(system + "-mapping.csv"))),
                options -> ProblemFiles.read(exports.resolve(system + ".csv"), options));
        assertThat(reading.routes()).isEqualTo(routes);
        assertThat(reading.problem().jobs()).allMatch(job -> job.due().isPresent());
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "skip rows done"})
    void aJobKeepsTheDueDateOfARowThatIsLeftOut(String means) throws IOException {
        assertThat(read(mapping("*,S," + means), "Export", "job,due,op,machine,time,S / A,9,1,M,3,done / ,,2,M,4,open")
                        .problem()
                        .jobs()
                        .get(0)
                        .due())
                .hasValue(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Kopf | Nr,Teil,Anz,Anz / A,P,1,2 | quantity
        Kopf | Nr,Artikel,Anz / A,P,1 | no product column
        Kopf 2 | Nr,Teil,Anz / A,P,1 | no sheet "Kopf"
        """)
    void ordersThatHaveChangedAreNotPlannedAsSinglePieces(String name, String rows, String words) {
        assertThatThrownBy(() ->
                        read(mapping(OF_PLANT + " / ,guess,off"), name, rows, PLANT[2], PLANT[3], PLANT[4], PLANT[5]))
                .hasMessageContaining(words);
    }

    @Test
    void aMappingWithNoQuantitySaysSo() throws IOException {
        assertThat(read(mapping(OF_PLANT.replace("Anz,quantity", "Anz,ignore") + " / ,guess,off"), PLANT)
                        .said())
                .contains("each job is one piece");
    }

    @Test
    void aSavedMappingFitsTheNextNight() throws IOException {
        Path file = Files.write(
                folder.resolve("a.xlsx"), Inputs.workbook("Plan 2027-03-01", "job,machine,time,unit / A,M,3,h"));
        TableMapping.guess(file, ReadOptions.defaults()).write(folder.resolve("map.csv"));
        assertThat(folder.resolve("map.csv")).content().contains("Plan *,,operations", "Plan *,unit,unit\r\n");
    }
}
