package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Operation;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaboratoryHeadersTest {
    @Test
    void aLaboratorysOwnWordsAreRead() throws IOException {
        Reading read = Reading.table(
                "样品编号,试验项目,试验设备,试验时长(小时),等待时间(小时),到样日期,要求完成日期,紧急程度 / 甲,高温,温箱,4,2,2027-03-01 08:00,2027-03-03 08:00,特急 / 甲,振动,振动台,1,,,, / 乙,高温,温箱,4,,2027-03-02 08:00,2027-03-05 08:00,加急");
        List<Job> jobs = read.problem().jobs();
        assertThat(jobs)
                .extracting(Job::id, Job::release, Job::weight)
                .containsExactly(tuple("甲", 8L, 2L), tuple("乙", 32L, 1L));
        assertThat(jobs.get(0).due()).hasValue(56);
        assertThat(jobs.get(0).operations())
                .extracting(Operation::id, Operation::lag)
                .containsExactly(tuple("高温", 2L), tuple("振动", 0L));
        assertThat(read.assumptions()).anyMatch(text -> text.contains("least wait") && text.contains("max wait"));
    }

    @ParameterizedTest
    @CsvSource({
        "1小时30分, 2027年3月1号, 90, 1440",
        "2个小时, 2027年3月1日15时30分, 120, 930",
        "半小时, 2027年3月1日 8点半, 30, 510",
        "1个半小时, 2027年3月1日下午3点, 90, 900",
        "2小时, 2027年3月1日 9:05, 120, 545"
    })
    void timesAreReadAsTheyAreSpoken(String length, String due, long minutes, long dueMinute) throws IOException {
        Job job = Reading.table("工件,设备,加工时间(分钟),投放时间,交货期 / 甲,温箱," + length + ",2027-03-01," + due)
                .problem()
                .jobs()
                .get(0);
        assertThat(job.operations().get(0).durations()).containsEntry("温箱", minutes);
        assertThat(job.due()).hasValue(dueMinute);
    }

    @Test
    void whatMayBeADateOrTwoMachinesGetsAWarning() throws IOException {
        assertThat(Reading.table("工件,设备,加工时间(小时),投放时间,交货期 / 甲,温箱1,2,2027-03-01,3.5 / 乙,温箱1或温箱2,2,,")
                        .warnings())
                .anyMatch(text -> text.contains("with its year"))
                .anyMatch(text -> text.contains("温箱1或温箱2"));
    }
}
