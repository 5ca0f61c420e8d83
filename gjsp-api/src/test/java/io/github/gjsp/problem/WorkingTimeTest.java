package io.github.gjsp.problem;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WorkingTimeTest {
    private static final int HORIZON = 600;

    @Property(seed = "1", tries = 300)
    void everyLookUpAgreesWithCountingTicks(@ForAll long seed) {
        Random random = new Random(seed);
        int period = 1 + random.nextInt(12);
        List<Span> open = Stream.generate(() -> random.nextInt(period))
                .limit(1 + random.nextInt(3))
                .map(from -> new Span(from, from + 1 + random.nextInt(period - from)))
                .toList();
        List<Span> down = Stream.generate(() -> random.nextInt(60))
                .limit(random.nextInt(6))
                .map(from -> new Span(from, from + random.nextInt(9)))
                .toList();
        WorkingTime calendar = Problem.builder("calendar")
                .machine("M", machine -> {
                    machine.shifts(period, open);
                    down.forEach(span -> machine.downtime(span.from(), span.to()));
                })
                .build()
                .graph()
                .rules()
                .workingTime(0);
        IntPredicate works = tick -> covers(open, tick % period) && !covers(down, tick);
        for (int from = 0; from < 70; from++) {
            int start = from;
            int length = 1 + random.nextInt(8);
            assertThat(calendar.between(from, from + 3L * length))
                    .isEqualTo(IntStream.range(from, from + 3 * length)
                            .filter(works)
                            .count());
            assertThat(calendar.afterWorking(from, length))
                    .isEqualTo(IntStream.range(from, HORIZON)
                                    .filter(works)
                                    .skip(length - 1)
                                    .findFirst()
                                    .orElseThrow()
                            + 1);
            assertThat(calendar.nextBreak(from)).isEqualTo(first(start, works.negate()));
            assertThat(calendar.nextStretch(from, length))
                    .isEqualTo(first(
                            start, tick -> IntStream.range(tick, tick + length).allMatch(works)));
        }
    }

    private static long first(int from, IntPredicate wanted) {
        return IntStream.range(from, HORIZON)
                .filter(wanted)
                .asLongStream()
                .findFirst()
                .orElse(WorkingTime.NEVER);
    }

    private static boolean covers(List<Span> spans, int tick) {
        return spans.stream().anyMatch(span -> span.from() <= tick && tick < span.to());
    }

    @Test
    void javaTimeValuesGoThroughTheClock() {
        LocalDateTime wednesday = LocalDateTime.of(2027, 1, 6, 0, 0);
        Problem problem = Problem.builder("nights")
                .clock(PlantClock.of(ChronoUnit.HOURS, 2).startingAt(wednesday))
                .machine(
                        "M", machine -> machine.weeklyShift(LocalTime.of(22, 0), LocalTime.of(6, 0), DayOfWeek.TUESDAY))
                .job("A", job -> job.due(wednesday.plusDays(1)).operation("1", on("M", Duration.ofMinutes(450))))
                .build();
        assertThat(problem.machines().get(0).shifts())
                .contains(new Shifts(336, List.of(new Span(332, 336), new Span(0, 12))));
        assertThat(problem.jobs().get(0).due()).hasValue(48);
        assertThat(problem.graph().rules().earliestStart(0, 0, 0)).isEqualTo(332);
        assertThat(problem.clock().orElseThrow().dateTime(3)).isEqualTo(wednesday.plusMinutes(90));
        assertThatThrownBy(() -> problem.toBuilder().now(wednesday.plusMinutes(10)))
                .hasMessageContaining("no whole number of ticks");
        assertThatThrownBy(() -> Problem.builder("no clock").now(wednesday)).hasMessageContaining("clock(...)");
    }
}
