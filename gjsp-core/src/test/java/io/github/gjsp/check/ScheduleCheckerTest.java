package io.github.gjsp.check;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleCheckerTest {
    private static final String FEASIBLE = "A 1 p 0 4; B 1 q 0 3; A 2 p 4 9; B 2 p 4 9; C 1 q 3 3";

    private final Problem problem = Problem.builder("shop")
            .job("A", job -> job.operation("1", on("p", 4)).operation("2", on("p", 5), on("q", 5)))
            .job("B", job -> job.operation("1", on("p", 3), on("q", 3)).operation("2", on("p", 2), on("q", 2)))
            .job("C", job -> job.operation("1", on("q", 0)))
            .combine("X", group -> group.member("A", "2").member("B", "2"))
            .build();

    static List<Assignment> rows(String text) {
        return Stream.of(text.split("; "))
                .map(row -> row.split(" "))
                .map(cells ->
                        Assignment.of(cells[0], cells[1], cells[2], Long.parseLong(cells[3]), Long.parseLong(cells[4])))
                .toList();
    }

    @Test
    void acceptsAFeasibleSchedule() {
        assertThat(ScheduleChecker.check(problem, rows(FEASIBLE))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "MISSING, C/1, '; C 1 q 3 3', ''",
        "DUPLICATE, C/1, C 1 q 3 3, C 1 q 3 3; C 1 q 3 3",
        "UNKNOWN, Z/1, C 1 q 3 3, C 1 q 3 3; Z 1 q 5 6",
        "UNKNOWN, C/1, C 1 q, C 1 lathe",
        "MACHINE, C/1, C 1 q 3 3, C 1 p 9 9",
        "DURATION, A/1, A 1 p 0 4, A 1 p 0 3",
        "DURATION, A/2, p 4 9, p 4 6",
        "EARLY, A/1, A 1 p 0 4, A 1 p -1 3",
        "PRECEDENCE, B/2, B 1 q 0 3, B 1 q 3 6",
        "OVERLAP, A/1, B 1 q, B 1 p",
        "OVERLAP, C/1, C 1 q 3 3, C 1 q 2 2",
        "SPLIT, B/2, B 2 p 4 9, B 2 q 4 9",
        "SPLIT, B/2, B 2 p 4 9, B 2 p 5 9",
        "SPLIT, B/2, B 2 p 4 9, B 2 p 4 6"
    })
    void rejectsEachKindOfViolation(Violation.Kind kind, String operation, String right, String wrong) {
        assertThat(ScheduleChecker.check(problem, rows(FEASIBLE.replace(right, wrong))))
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.kind()).isEqualTo(kind);
                    assertThat(violation.operation()).hasToString(operation);
                    assertThat(violation.message()).startsWith(operation);
                });
    }
}
