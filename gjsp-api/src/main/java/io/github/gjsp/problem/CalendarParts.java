package io.github.gjsp.problem;

import io.github.gjsp.message.Message;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the calendars of machines and of resources have in common, for their builders. */
record CalendarParts(Message owner, @Nullable PlantClock clock) {
    private static final Duration WEEK = Duration.ofDays(7);

    Span checked(Span span, long limit, Message what) {
        if (span.from() < 0 || span.to() < span.from() || span.to() > limit) {
            throw new InvalidProblemException(Message.of("problem.badSpan")
                    .with("owner", owner)
                    .with("what", what)
                    .with("span", span)
                    .with("limit", limit)
                    .with("advice", limit < Problem.MAX_TIME ? Message.of("problem.splitAtPeriodEnd") : ""));
        }
        return span;
    }

    Span fromOrigin(LocalDateTime from, LocalDateTime to, Message what) {
        if (to.isBefore(from)) {
            throw new InvalidProblemException(Message.of("problem.spanBackwards")
                    .with("owner", owner)
                    .with("what", what)
                    .with("from", from)
                    .with("to", to));
        }
        return new Span(
                Math.max(0, BuilderChecks.clock(clock).ticks(from)),
                Math.max(0, BuilderChecks.clock(clock).ticks(to)));
    }

    void checkShifts(long period, List<Span> open) {
        if (period < 1 || period > Problem.MAX_TIME) {
            throw new InvalidProblemException(
                    Message.of("problem.badPeriod").with("owner", owner).with("period", period));
        }
        open.forEach(span -> checked(span, period, Message.of("name.shift")));
    }

    /** A shift on each of these days, for an owner whose shifts so far have this period, or none. */
    Shifts weekly(OptionalLong period, LocalTime from, LocalTime to, DayOfWeek... days) {
        PlantClock plant = BuilderChecks.clock(clock);
        long week = plant.ticks(WEEK);
        if (period.orElse(week) != week) {
            throw new InvalidProblemException(
                    Message.of("problem.periodIsNoWeek").with("owner", owner).with("period", period.getAsLong()));
        }
        List<Span> open = new ArrayList<>();
        long length = plant.ticks(Duration.between(from, to).plusDays(to.isAfter(from) ? 0 : 1));
        for (DayOfWeek day : days) {
            long start = Math.floorMod(
                    plant.ticks(Duration.between(
                            plant.requireOrigin(),
                            plant.requireOrigin().toLocalDate().with(day).atTime(from))),
                    week);
            addWrapped(open, start, length, week);
        }
        return new Shifts(week, open);
    }

    void checkOvertime(boolean hasShifts, List<?> overtime) {
        if (!hasShifts && !overtime.isEmpty()) {
            throw new InvalidProblemException(
                    Message.of("problem.overtimeWithoutShifts").with("owner", owner));
        }
    }

    static void addWrapped(List<Span> open, long start, long length, long period) {
        open.add(new Span(start, Math.min(period, start + length)));
        if (start + length > period) {
            open.add(new Span(0, start + length - period));
        }
    }
}
