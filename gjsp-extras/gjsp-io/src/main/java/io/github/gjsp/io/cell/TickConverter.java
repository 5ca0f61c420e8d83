package io.github.gjsp.io.cell;

import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.time.TimeSum;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.time.TimeValue;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the times of one file into ticks, exactly or not at all. */
public final class TickConverter {
    /** Without a clock, a number is its own ticks. */
    private static final Pattern MONTH_AND_DAY = Pattern.compile("[0-3]?\\d\\.[0-3]?\\d");

    private static final PlantClock PLAIN = PlantClock.of(ChronoUnit.SECONDS);

    public final TimeCellReader reader;
    public final Optional<PlantClock> clock;

    private final Map<TimeValue, Long> known = new HashMap<>();
    private final boolean clockIsGiven;
    private final Rounding rounding;

    /** {@code clockIsGiven} says that the clock is that of another file, so that no option of this one can change it. */
    public TickConverter(TimeCellReader reader, Optional<PlantClock> clock, boolean clockIsGiven) {
        this(reader, clock, clockIsGiven, new Rounding(null));
    }

    TickConverter(TimeCellReader reader, Optional<PlantClock> clock, boolean clockIsGiven, Rounding rounding) {
        this.rounding = rounding;
        this.reader = reader;
        this.clock = clock;
        this.clockIsGiven = clockIsGiven;
    }

    public Optional<Long> length(Field field) {
        return reader.read(field, TimeCellReader.Use.LENGTH).flatMap(value -> ticks(field, value));
    }

    /** A length of work, which may be rounded up. */
    public Optional<Long> work(Field field) {
        return reader.read(field, TimeCellReader.Use.LENGTH).flatMap(value -> work(field, TimeSum.of(value)));
    }

    /** The same for a sum, whose errors go to {@code place}. */
    public Optional<Long> work(Field place, TimeSum length) {
        return rounding.ticks(place, length, this);
    }

    public Optional<Long> moment(Field field) {
        return reader.read(field, TimeCellReader.Use.MOMENT).flatMap(value -> {
            boolean originHasATime = clock.flatMap(PlantClock::origin)
                    .filter(origin -> !origin.toLocalTime().equals(LocalTime.MIDNIGHT))
                    .isPresent();
            if (!value.isDate() && originHasATime && field.value().contains(":")) {
                return field.wrong(Message.of("expected.dateWithTimeOfDay"));
            }
            if (!clockIsGiven
                    && value.basis() == TimeValue.Basis.CLOCK_UNITS
                    && clock.flatMap(PlantClock::origin).isPresent()
                    && MONTH_AND_DAY.matcher(field.value()).matches()) {
                field.warnOnce(Message.of("cell.numberForDate").with("value", field.value()));
            }
            return ticks(field, value);
        });
    }

    /** A moment that may be a date before the origin, which then counts as the origin. */
    public Optional<Long> momentFromOrigin(Field field) {
        return moment(field)
                .map(tick -> reader.read(field, TimeCellReader.Use.MOMENT)
                                .filter(TimeValue::isDate)
                                .isPresent()
                        ? Math.max(0, tick)
                        : tick);
    }

    /** A due date or the end of a span: a date with no time of day is the end of that day. */
    public Optional<Long> deadline(Field field) {
        Optional<TimeValue> date = reader.read(field, TimeCellReader.Use.MOMENT).filter(TimeValue::isDate);
        return date.isPresent() && BareDateRule.meansWholeDay(field, date.get())
                ? ticks(
                        field,
                        TimeValue.of(date.get().toDate().truncatedTo(ChronoUnit.DAYS))
                                .nextDay())
                : moment(field);
    }

    /** The end of a span, which counts as the origin if it is a date before that. */
    public Optional<Long> endFromOrigin(Field field) {
        return deadline(field).map(tick -> TimeCellReader.looksLikeADate(field.cell()) ? Math.max(0, tick) : tick);
    }

    /** A time that was worked out from a field, which gets any error. */
    public Optional<Long> ticks(Field field, TimeValue value) {
        return Optional.ofNullable(
                known.computeIfAbsent(value, exact -> convert(field, exact).orElse(null)));
    }

    private Optional<Long> convert(Field field, TimeValue value) {
        boolean bare = value.basis() == TimeValue.Basis.CLOCK_UNITS || value.basis() == TimeValue.Basis.TICKS;

        if (clock.isEmpty() && (!bare || value.partsOfATick(PLAIN).bitLength() > 1)) {
            return field.ask("--unit", Message.of("cell.noUnit"));
        }
        if (value.isDate() && clock.flatMap(PlantClock::origin).isEmpty()) {
            return field.ask("--origin", Message.of("cell.noOrigin"));
        }
        if (value.basis() == TimeValue.Basis.INSTANT
                && clock.flatMap(PlantClock::zone).isEmpty()) {
            return field.ask(
                    "--zone",
                    Message.of("cell.noZone")
                            .with(
                                    "advice",
                                    clockIsGiven ? Message.of("cell.giveProblemAZone") : Message.of("cell.nameZone")));
        }
        if (clockIsGiven
                && value.basis() == TimeValue.Basis.CLOCK_UNITS
                && clock.orElse(PLAIN).ticksPerUnit() > 1) {
            return field.ask(
                    "unit of a schedule",
                    Message.of("cell.ticksOrUnit")
                            .with("unit", TimeUnits.name(clock.orElseThrow().unit())));
        }
        Optional<Long> ticks = value.ticks(clock.orElse(PLAIN));
        if (ticks.isEmpty()) {
            return field.wrong(
                    value.partsOfATick(clock.orElse(PLAIN)).bitLength() == 1
                            ? Message.of("expected.smallerTime")
                            : Message.of("expected.wholeTicks").with("clock", clock.orElseThrow()));
        }
        return ticks;
    }
}
