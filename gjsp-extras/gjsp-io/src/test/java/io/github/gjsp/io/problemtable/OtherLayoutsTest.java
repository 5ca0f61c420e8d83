package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layouts and headers of other programs' exports, and the advice for those that are not read. All are made up. */
class OtherLayoutsTest {
    @TempDir
    Path folder;

    private void save(String name, String lines, String encoding) throws IOException {
        Files.write(folder.resolve(name), lines.replace(" / ", "\n").getBytes(encoding));
    }

    private Reading readFolder() throws IOException {
        return Reading.of(ReadOptions.defaults(), options -> ProblemFiles.read(folder, options));
    }

    @Test
    void matricesMayHaveACaptionInTheirCorner() throws IOException {
        Reading read = Reading.workbook(
                "Machine order",
                "Sequence,O1,O2 / A\u00A0,1,2 / \u00A0B,2,1",
                "Durations",
                "Time,O1,O2 / A,3,4\u00A0 / B,5,6");
        assertThat(read.routes()).isEqualTo("A/O1 1=3; A/O2 2=4; B/O1 2=5; B/O2 1=6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "job,op,Usable_Machines,time / A,1,[1 2],3 @ A/1 1=3+2=3",
                "job,op,Allowed machines,time,allowed time / A,1,[S],3,9 @ A/1 S=3",
                "job,op,machine tool id,time / A,1,7,3 @ A/1 7=3",
                "job,Steps / A,S[8]\u00A0->\u00A0L[2] / Total, @ A/1 S=8; A/2 L=2",
                "#jobcode,taskid,workcenterid,time / A,Cut,S,3 @ A/Cut S=3",
                "job,op,taskid,machine,time / A,Cut,9,S,3 / A,Weld,4,W,1 @ A/Cut S=3; A/Weld W=1",
                "job,route,op,machine,time / A,x,1,S,3 / A,y,2,S,1 @ A/1 S=3; A/2 S=1",
                "job,Steps / A,S[8] -> L[2] -> S[1] / B,L[4] @ A/1 S=8; A/2 L=2; A/3 S=1; B/1 L=4",
                "job,Operations (h),due / A,Saw 1 (2) → L(0.5),9 @ A/1 Saw 1=120; A/2 L=30"
            })
    void isRead(String table, String routes) throws IOException {
        assertThat(Reading.table(table).routes()).isEqualTo(routes);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "job,op,Foo / A,1,3 / A,2,4 @ These layouts are read",
                "job,op,time,move hours / A,1,3,1 / A,2,4,2 @ These layouts are read",
                "job,op,task time (h),move time (h) / A,1,3,0 / A,2,4,2 @ no machine column",
                "job,op,machine,Foo / A,1,S,red @ These layouts are read",
                "job,Foo / A,S -> L @ These layouts are read",
                "job,routing id,job processing time / A,1,30 @ These layouts are read",
                "machine,Foo,time / S,x,1 / S,y,2 / L,x,3 @ no job column",
                "job,Foo,saw time,paint time / A,x,3,4 / B,y,5,6 @ steps of its route or a choice of machines",
                "job,Steps / A,S[8] -> L @ the step \"L\" cannot be read",
                "job,Steps / A,S[8] -> L[1] / A,L[2] @ has a route already"
            })
    void noOptionIsOfferedThatWouldNotWork(String table, String message) {
        assertThatThrownBy(() -> Reading.table(table))
                .hasMessageContaining(message)
                .hasMessageNotContaining("--column ");
    }

    @Test
    void eachColumnIsOfferedForWhatItsCellsFit() {
        assertThatThrownBy(() -> Reading.table("job,op,Foo,Bar / A,1,3,S / A,2,4,L"))
                .hasMessageContainingAll("\"Foo=duration\"", "\"Bar=machine\"")
                .hasMessageNotContainingAny("Foo=machine", "Bar=duration");
        assertThatThrownBy(() -> Reading.table("job,op,Foo,Bar,time / A,1,x,S,3"))
                .hasMessageContaining("\"HEADER=machine\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Routing_ID", "route", "job_code", "Job type"})
    void aSharedKeyJoinsOrdersToRoutings(String key) throws IOException {
        save("a.csv", "job number," + key + ",Processing time / 1,2,7 / 2,1,3 / 3,2,7", "UTF-8");
        save("b.csv", key + ",op,machine,time / 1,Cut,S,3 / 2,Cut,S,5 / 2,Turn,L,2", "UTF-8");
        Reading read = readFolder();
        assertThat(read.routes()).isEqualTo("1/Cut S=5; 1/Turn L=2; 2/Cut S=3; 3/Cut S=5; 3/Turn L=2");
        assertThat(read.said()).contains("ignored: \"Processing time\"");
    }

    @Test
    void equipmentHasANameAndAType() throws IOException {
        save("a.csv", "product_num,product_id,route_id / 4,P,R / 4,Q,R", "UTF-8");
        save("b.csv", "route_id,op,equ_type,time,ready time / R,Cut,Saws,3,1", "UTF-8");
        save("c.csv", "equ_name,equ_type / S1,Saws / S2,Saws", "UTF-8");
        Reading read = readFolder();
        assertThat(read.routes()).isEqualTo("P/Cut S1=3+S2=3; Q/Cut S1=3+S2=3");
        assertThat(read.said()).contains("\"ready time=setup\"");
    }

    @Test
    void aSideTableIsIgnoredUnlessItHasMostOfItsColumns() throws IOException {
        save("routings.csv", "job,op,machine,time / A,1,S,3", "UTF-8");
        save("staff_shifts.csv", "person,early,late / X,1,0", "UTF-8");
        assertThat(readFolder().said()).contains("staff_shifts.csv: this table is ignored");
        save("downtime May.csv", "machine,from / S,1", "UTF-8");
        assertThatThrownBy(this::readFolder).hasMessageContaining("no to column");
    }

    @Test
    void aShortFileTakesTheEncodingOfItsSiblings() throws IOException {
        save("machines.csv", "machine / 车", "GB18030");
        save("routings.csv", "job,op,machine,time / A,1,S,3", "UTF-8");
        assertThatThrownBy(this::readFolder).hasMessageContaining("--encoding");
        save("routings.csv", "工件,工序,机器,加工时间 / 主轴,粗加工,车,3", "GB18030");
        Reading read = readFolder();
        assertThat(read.routes()).isEqualTo("主轴/粗加工 车=3");
        assertThat(read.said()).contains("machines.csv is not UTF-8, and is read as GB18030");
    }
}
