package io.github.gjsp.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {
    @Test
    void aDelayNamesTheSetupAndTheNightAfterIt() {
        TaskGraph graph = Problem.builder("night")
                .machine(
                        "M",
                        machine -> machine.shifts(24, List.of(new Span(0, 8))).defaultSetup(2))
                .job("A", job -> job.operation("1", step -> step.on("M", 4).family("red")))
                .job("B", job -> job.operation("1", step -> step.on("M", 3).family("blue")))
                .build()
                .graph();
        Timing timing = new Timing(graph);
        assertThat(timing.delay(0, 0, timing.opening(0))).isEqualTo(new Delay(Delay.Constraint.NONE, 0, 0));
        timing.end[0] = 4;
        assertThat(timing.delay(1, 0, 0)).isEqualTo(new Delay(Delay.Constraint.SETUP, 6, 24));
    }
}
