package io.github.gjsp.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.temporal.ChronoUnit;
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
}
