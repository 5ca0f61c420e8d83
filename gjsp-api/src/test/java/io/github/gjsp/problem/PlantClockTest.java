package io.github.gjsp.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantClockTest {
    @ParameterizedTest
    @CsvSource({
        "HOURS, 2, 147, 73 h 30 min",
        "DAYS, 24, 25, 1 d 1 h",
        "MINUTES, 1, -60, -1 h",
        "SECONDS, 3, 181, 1 min 0.333 s",
        "MINUTES, 1, 0, 0"
    })
    void describesALength(ChronoUnit unit, long ticksPerUnit, long ticks, String text) {
        assertThat(PlantClock.of(unit, ticksPerUnit).describe(ticks)).isEqualTo(text);
    }

    @Test
    void aRefusedProblemSpeaksInItsClock() {
        ProblemBuilder shop = Problem.builder("shop")
                .clock(PlantClock.of(ChronoUnit.HOURS, 2).startingAt(LocalDateTime.of(2027, 1, 4, 6, 0)))
                .machine("M", machine -> machine.shifts(48, List.of(new Span(0, 16))))
                .job("A", job -> job.operation("1", Option.on("M", 17)))
                .job("B", job -> job.operation("1", Option.on("M", 1)));
        assertThatThrownBy(shop::build).hasMessageContaining("needs 8 h 30 min on M, which works 8 h at most");
        assertThatThrownBy(shop.fix("A", "1", "M", 0, 17).fix("B", "1", "M", 3)::build)
                .hasMessageContainingAll("starts at 2027-01-04 07:30", "ends there at 2027-01-04 14:30");
    }

    @Test
    void describesAMomentByItsDateWhereItHasOne() {
        PlantClock hours = PlantClock.of(ChronoUnit.HOURS, 2);
        PlantClock dated = hours.startingAt(LocalDateTime.of(2027, 1, 4, 6, 0));
        assertThat(hours.describeMoment(3)).isEqualTo("1 h 30 min");
        assertThat(dated.describeMoment(3)).isEqualTo("2027-01-04 07:30");
        assertThat(LongStream.of(Long.MIN_VALUE, 1L << 50, Long.MAX_VALUE))
                .allSatisfy(tick -> assertThat(dated.describeMoment(tick)).isEqualTo(hours.describe(tick)));
    }
}
