package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.InputException;
import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.Meaning;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Option;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single tables as plants save them. All are made up. */
class PlantTablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Order,Operation,Machine,Qty,Setup (min),Cycle time (min)",
                "order_id,operation_name,machine_id,quantity,setup_minutes,minutes_per_unit",
                "WorkOrderNo,OpCode,WorkCenterID,OrderQty,SetupTimeMin,RunMinPerPc",
                "Sales order,Task description,Resource name,Lot size,Std setup mins,Time (min/pc)",
                "Job #,Op.,Work Ctr,Pieces,Set-up [min],Run time per piece (minutes)",
                "JOB,PROCESS,EQUIPMENT,ORDER QUANTITY,CHANGEOVER (MIN),UNIT TIME (MIN)",
                "订单号,工序,设备,数量,准备时间（分钟）,单件工时（分钟）",
                "工单编号,工序名称,设备编码,计划数量,准备工时(分钟),单件加工时间(分钟)",
                "Auftrag,Arbeitsgang,Maschine,Menge,Rüstzeit (Minuten),Zeit je Stück (min)"
            })
    void headersAreFoundByTheirWords(String header) throws IOException {
        Reading read = Reading.table(header + " / A,Saw,S,10,5,0.5 / A,Turn,L,,,2");
        assertThat(read.routes()).isEqualTo("A/Saw S=10; A/Turn L=20");
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Machine cost",
                "Actual time",
                "Pieces per hour",
                "Parts/h",
                "Min time",
                "No. of operations",
                "Scrap qty",
                "Setup cost",
                "Machine hours",
                "Cycle time"
            })
    void aHeaderWithAnotherMeaningIsOnlyNamed(String header) throws IOException {
        Reading read = Reading.table("Order,Op,Work centre,Time (min)," + header + " / A,1,S,10,7");
        assertThat(read.routes()).isEqualTo("A/1 S=10");
        assertThat(read.warnings()).singleElement().asString().contains(header, "ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "job,op,machine,time,unit / A,1,S,30,min / A,2,L,2,Hours # A/1 S=30; A/2 L=120 # each row's unit",
                "job,op,machine,setup,unit,time,unit / A,1,S,30,min,1,h # A/1 S=90 # each row's unit",
                "job,op,machine,setup unit,run unit,setup,run time / A,1,S,h,min,1,2 # A/1 S=62 # each row's unit",
                "job,op,machine,qty,setup,cycle time / ,,,pcs,[h],min / A,1,S,2,1,3 # A/1 S=66 # quantity x",
                "job,op,machine,time (h),unit / A,1,S,1,pcs # A/1 S=60 # ignored",
                "job,op,machine,setup,duration (h) / A,1,S,1,1 # A/1 S=120 # are hours",
                "job,op,machine,qty,setup (h),duration (min),cycle time (s) / A,1,S,90,1,5,2 # A/1 S=68 # quantity x",
                "job,op,machine,qty,setup (min),cycle time (min) / A,1,Oven,90,45, # A/1 Oven=45 # setup alone",
                "job,op,machine,qty,run time (min) / A,1,S,10,3 # A/1 S=3 # \"run time (min)=per piece\"",
                "job,op,machine,qty,cycle time (min),duration (h) / A,1,S,30,4,2 # A/1 S=120 # counted once",
                "job,op,machine,qty,setup,cycle time,duration / A,1,S,30,5,4,125 # A/1 S=125 # counted once",
                "job,op,machine,duration,setup / A,1,S,3,Fixture B # A/1 S=3 # ignored",
                "job,op,machine,duration,setup / A,1,S,3,1 / A,2,S,3,1 / A,3,S,3,ask # A/1 S=3; A/2 S=3; A/3 S=3 # row 4",
                "order,part,op,machine,time / A,X,1,S,1 / A,Y,1,S,2 / ,,2,L,3 / B,X,1,S,4 # A X/1 S=1; A Y/1 S=2; A Y/2 L=3; B/1 S=4 # a job for each",
                "job,part,op,machine,time / A,X,1,S,1 / A,Y,2,S,2 # A/1 S=1; A/2 S=2 # \"part=product\"",
                "order,machine,time / A,S,1 / A,L,2 / A,S,3 / B,L,4 # A/1 S=1; A/2 L=2; A/3 S=3; B/1 L=4 # no operation column",
                "order,seq,op,machine,time / A,30,Mill,N,3 / A,10,Mill,M,1 / A,,,N,2 / A,30,Mill,M,4 # A/Mill (10) M=1+N=2; A/Mill M=4+N=3 # two steps",
                "order,op no,operation name,machine,time / A,20,Cut,N,3 / A,10,Weld,M,1 # A/Weld M=1; A/Cut N=3 # order of each route",
                "job id,job name,op,machine name,machine id,time / 7,Gear,1,Saw,S1,3 # 7/1 S1=3 # ignored",
                "job,op,machine,time / A,1,S,1 / A Total,,,1 / Total,1,S,2 / ,,Grand total,3 # A/1 S=1; Total/1 S=2 # Grand total",
                "工件,工序,M1,M2 / A,1,1,- / A,2,-,2 / 合计,,1,2 # A/1 M1=1; A/2 M2=2 # 合计",
                "job,op,Casting,Machining,Preparation / A,1,1,-,3 / A,2,-,2,- # A/1 Casting=1+Preparation=3; A/2 Machining=2 # are machines",
                "job;op;machine;time / A;1;['M 1', 'M 2'];1 / A;2;[M3 M4];2 / A;3;[Lathe 1];3 / A;4;(outside);4 # A/1 M 1=1+M 2=1; A/2 M3=2+M4=2; A/3 Lathe 1=3; A/4 (outside)=4 # a choice",
                "job;op;machine;time / A;1;M1,M2;1 / A;2;M2 or M1;2 / A;3;M1、M2;3 # A/1 M1=1+M2=1; A/2 M1=2+M2=2; A/3 M1=3+M2=3 # a choice",
                "job;op;machine;time / A;1;Cut/Weld;1 / A;2;Cut;2 # A/1 Cut/Weld=1; A/2 Cut=2 # one machine",
                "job,op,machine,time,Group / A,1,S,1,G / B,1,S,2,G # A/1 S=1; B/1 S=2 # \"Group=ignore\"",
                "job,op,machine,time (min) / A,1,S,70.58823529411765 / A,2,S,0.125 # A/1 S=70.6; A/2 S=0.125 # rounded up",
                "job,op,machine,qty,cycle time (s) / A,1,S,1000,0.70588235294117 # A/1 S=11.7667 # rounded up",
                "job,op,machine,time (h),release,due / A,1,S,1,2027-03-01,46447 # A/1 S=60 # 46447",
                "Machines / 1,2 / 2,1 / Times / 3,4 / 5,6 # J1/O1 1=3; J1/O2 2=4; J2/O1 2=5; J2/O2 1=6 # each step"
            })
    void itIsReadAsMeantAndSaysHow(String table, String routes, String said) throws IOException {
        Reading read = Reading.table(table);
        assertThat(read.routes()).isEqualTo(routes);
        assertThat(read.said()).contains(said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "job,op,machine,qty,cycle time / A,1,S,,3 # the quantity is missing",
                "job,op,machine,qty,cycle time / A,1,S,-2,3 # 0 or more",
                "job,op,machine,Antal,cycle time / A,1,S,5,3 # \"Antal=quantity\"",
                "job,op,machine,time,unit / A,1,S,3,h / A,2,S,3, # row 3, column E (unit)",
                "job,machine,time / A,S,1 / B,S,1 / A,L,1 # scattered",
                "job,Moment,machine,time / A,x,S,1 / A,x,T,1 / A,y,L,1 # \"Moment=operation\""
            })
    void whatIsInDoubtIsRefused(String table, String message) {
        assertThatThrownBy(() -> Reading.table(table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theOptionsThatWarningsNameWork() throws IOException {
        ReadOptions none = ReadOptions.defaults();
        assertThat(Reading.table("job,op,machine,qty,Run Hrs / A,1,S,10,3", none.withColumn("Run Hrs", "per piece"))
                        .routes())
                .isEqualTo("A/1 S=1800");
        assertThat(Reading.table("job,op,machine,qty,Run Hrs / A,1,S,10,3", none.withColumn("Run Hrs", "duration"))
                        .warnings())
                .isEmpty();
        assertThat(Reading.table("job,part,op,machine,time / A,X,1,S,1 / A,Y,2,S,2", none.withColumn("part", "product"))
                        .routes())
                .isEqualTo("A X/1 S=1; A Y/2 S=2");
        assertThat(Reading.table(
                                "order,part,op,machine,time / A,X,1,S,1 / A,Y,2,S,2", none.withColumn("part", "ignore"))
                        .routes())
                .isEqualTo("A/1 S=1; A/2 S=2");
    }

    @Test
    void aSpreadsheetsNoiseIsNoFraction() throws IOException {
        Reading read = Reading.table("job,op,machine,time (h) / A,1,S,2.40000000003492 / A,2,S,0.10000000149011612");
        assertThat(read.routes()).isEqualTo("A/1 S=144; A/2 S=6");
        assertThat(read.said()).doesNotContain("round");
    }

    @Test
    void theOptionRoundsTheWholeTimeAndNotThatOfAPiece() throws IOException {
        Reading read = Reading.table(
                "job,op,machine,qty,cycle time (min) / A,1,S,10,0.7 / A,2,S,10,1.5",
                ReadOptions.defaults().withRounding(Duration.ofMinutes(5)));
        assertThat(read.routes()).isEqualTo("A/1 S=10; A/2 S=15");
        assertThat(read.said()).contains("rounded up");
    }

    @ParameterizedTest
    @CsvSource({"1,3,3 1", "urgent,Normal,3 1", "P2,5 - low,4 1", "高,低,3 1"})
    void prioritiesBecomeWeights(String first, String second, String weights) throws IOException {
        Reading read = Reading.table("job,op,machine,time,priority / A,1,S,1," + first + " / B,1,S,1," + second);
        assertThat(read.problem().jobs().stream().map(job -> Long.toString(job.weight())))
                .containsExactly(weights.split(" "));
        assertThat(read.problem().objective()).containsKey(Term.FLOW_TIME);
        assertThat(read.said()).contains("most urgent");
    }

    @Test
    void onlyPrioritiesWithNoDueDatesChangeTheObjective() throws IOException {
        Reading weights = Reading.table("job,op,machine,time,weight / A,1,S,1,3 / B,1,S,1,1");
        assertThat(weights.problem().objective()).containsOnlyKeys(Term.MAKESPAN);
        assertThat(weights.warnings()).singleElement().asString().contains("flowTime");
        Problem due = Reading.table("job,op,machine,time,priority,due / A,1,S,1,1,5 / B,1,S,1,,5")
                .problem();
        assertThat(due.objective()).containsOnlyKeys(Term.MAKESPAN, Term.TARDINESS);
        assertThat(due.jobs()).extracting(Job::weight).containsExactly(2L, 1L);
    }

    @Test
    void whatWeWroteKeepsMachinesThatLookLikeLists() throws IOException {
        Problem shop = Problem.builder("shop")
                .job(
                        "Total",
                        job -> job.operation("1", Option.on("A", 1), Option.on("B", 2))
                                .operation("2", Option.on("A/B", 3), Option.on("[1 2]", 4)))
                .build();
        for (FileFormat format : List.of(FileFormat.CSV, FileFormat.TSV, FileFormat.XLSX)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ProblemFiles.write(shop, format, out);
            assertThat(Meaning.of(Inputs.problem("shop", out.toByteArray(), ReadOptions.defaults())))
                    .isEqualTo(Meaning.of(shop));
        }
    }
}
