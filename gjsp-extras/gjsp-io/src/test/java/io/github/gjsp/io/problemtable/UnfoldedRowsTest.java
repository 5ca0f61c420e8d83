package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table whose rows hold several operations or choices is the problem that its long form is. */
class UnfoldedRowsTest {
    private static final String LONG = "job,operation,machine,duration (min) / ";

    private static void assertSame(Reading folded, String rows) throws IOException {
        assertThat(folded.problem()).isEqualTo(Reading.table(LONG + rows).problem());
        assertThat(folded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job,machine 1,time 1 (min),machine 2,time 2 (h) / A,Saw,3,Drill,2 / B,Drill,4,,  | A,1,Saw,3 / A,2,Drill,120 / B,1,Drill,4
            job,machine,time (min),machine,time (min) / A,Saw,3,Saw,2                        | A,1,Saw,3 / A,2,Saw,2
            job,operation,machine,duration (min) / A,1,"1,3","5,4" / A,2,2,6                 | A,1,1,5 / A,1,3,4 / A,2,2,6
            job,machine,duration (min) / A,Saw; Mill,5; 4 / A,"[Saw, Mill]","[1, 2]"         | A,1,Saw,5 / A,1,Mill,4 / A,2,Saw,1 / A,2,Mill,2
            """)
    void pairsAndListsNeedNoOption(String table, String rows) throws IOException {
        assertSame(Reading.table(table), rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STEPS    | A,1,Cut,4 / A,2,Weld,5 / B,2,Weld,8
            MACHINES | A,1,Cut,4 / A,1,Weld,5 / B,1,Weld,8
            """)
    void anOptionSaysWhatColumnsOfTimesAre(ReadOptions.ColumnsAre meaning, String rows) throws IOException {
        String table = ",Cut (min),Weld (min) / A,4,5 / B,-,8";
        assertThatThrownBy(() -> Reading.table(table)).hasMessageContaining("--columns-are steps");
        assertSame(Reading.table(table, ReadOptions.defaults().withColumnsAre(meaning)), rows);
    }

    @Test
    void aDecimalCommaIsNoList() throws IOException {
        Problem problem =
                Reading.table(LONG + "A,1,\"Saw, big\",\"1,5\" / A,2,Drill,2").problem();
        assertThat(problem.machines()).extracting(Machine::id).containsExactly("Drill", "Saw, big");
    }

    @Test
    void anErrorNamesTheCellOfTheFile() {
        assertThatThrownBy(() -> Reading.table("job,machine 1,time 1,machine 2,time 2 / A,Saw,3,Drill,soon"))
                .hasMessageContaining("row 2, column E (time 2)");
        assertThatThrownBy(() -> Reading.table(LONG + "A,1,M1; M2,1; 2 / A,2,M1; M2,1; 2; 3"))
                .hasMessageContainingAll("row 3, column D", "3 times for 2 machines");
    }

    @Test
    void aHeaderOfMachinesAloneMayHaveAnySeparator() throws IOException {
        ReadOptions steps = ReadOptions.defaults().withColumnsAre(ReadOptions.ColumnsAre.STEPS);
        assertSame(Reading.table(";Cut (min);Weld (min) / A;4;5", steps), "A,1,Cut,4 / A,2,Weld,5");
    }

    @Test
    void aCellPastTheHeaderIsNotDropped() {
        assertThatThrownBy(() -> Reading.table("job,machine 1,time 1,machine 2,time 2 / A,Saw,3,Drill,2,5"))
                .hasMessageContaining("put quotes around");
    }
}
