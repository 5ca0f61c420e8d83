package io.github.gjsp.problem;

import io.github.gjsp.message.Message;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes one resource, inside {@link ProblemBuilder#resource(String, java.util.function.Consumer)}. */
public final class ResourceBuilder {
    private final String id;
    private final CalendarParts calendar;
    private final List<UnitSpan> shifts = new ArrayList<>();
    private final List<UnitSpan> overtime = new ArrayList<>();
    private final List<UnitSpan> downtime = new ArrayList<>();
    private final Map<String, String> meta = new LinkedHashMap<>();
    private OptionalLong period = OptionalLong.empty();
    private int capacity = 1;

    ResourceBuilder(String id, @Nullable PlantClock clock) {
        this.id = BuilderChecks.id(id, Message.of("name.aResource"));
        calendar = new CalendarParts(name(), clock);
    }

    ResourceBuilder(Resource resource, @Nullable PlantClock clock) {
        this(resource.id(), clock);
        shifts.addAll(resource.shifts());
        overtime.addAll(resource.overtime());
        downtime.addAll(resource.downtime());
        meta.putAll(resource.meta());
        period = resource.shiftPeriod();
        capacity = resource.capacity();
    }

    /** Sets its units, such as the people of a crew. The default is 1. */
    public ResourceBuilder capacity(int units) {
        capacity = BuilderChecks.units(units, 1, name(), Message.of("name.capacity"));
        return this;
    }

    /** Sets the repeating working time: the resource is there in these spans of each period, and only then. */
    public ResourceBuilder shifts(long length, List<UnitSpan> open) {
        calendar.checkShifts(length, open.stream().map(UnitSpan::span).toList());
        List<UnitSpan> spans = open.stream()
                .map(span -> checked(span, Message.of("name.shift")))
                .toList();
        period = OptionalLong.of(length);
        shifts.clear();
        shifts.addAll(spans);
        return this;
    }

    /** Adds a shift on each of these days of every week. If {@code to} is not after {@code from}, it ends the next day. */
    public ResourceBuilder weeklyShift(LocalTime from, LocalTime to, DayOfWeek... days) {
        return addShifts(OptionalInt.empty(), calendar.weekly(period, from, to, days));
    }

    /** Adds a weekly shift in which so many units are there. */
    public ResourceBuilder weeklyShift(LocalTime from, LocalTime to, int units, DayOfWeek... days) {
        return addShifts(OptionalInt.of(units), calendar.weekly(period, from, to, days));
    }

    private ResourceBuilder addShifts(OptionalInt units, Shifts added) {
        return shifts(
                added.period(),
                Stream.concat(
                                shifts.stream(),
                                added.open().stream().map(span -> new UnitSpan(span.from(), span.to(), units)))
                        .toList());
    }

    /** Adds a span in which it is there besides its shifts. */
    public ResourceBuilder overtime(UnitSpan span) {
        overtime.add(checked(span, Message.of("name.overtime")));
        return this;
    }

    /** Adds overtime for all of it, by the problem's clock. */
    public ResourceBuilder overtime(LocalDateTime from, LocalDateTime to) {
        return overtime(dated(from, to, OptionalInt.empty(), Message.of("name.overtime")));
    }

    /** Adds overtime in which so many units are there, by the problem's clock. */
    public ResourceBuilder overtime(LocalDateTime from, LocalDateTime to, int units) {
        return overtime(dated(from, to, OptionalInt.of(units), Message.of("name.overtime")));
    }

    /** Adds a span in which it is away, or some of its units are. */
    public ResourceBuilder downtime(UnitSpan span) {
        downtime.add(checked(span, Message.of("name.downtime")));
        return this;
    }

    /** Adds a span in which all of it is away, by the problem's clock. */
    public ResourceBuilder downtime(LocalDateTime from, LocalDateTime to) {
        return downtime(dated(from, to, OptionalInt.empty(), Message.of("name.downtime")));
    }

    /** Adds a span in which so many units are away, by the problem's clock. */
    public ResourceBuilder downtime(LocalDateTime from, LocalDateTime to, int units) {
        return downtime(dated(from, to, OptionalInt.of(units), Message.of("name.downtime")));
    }

    /** Adds a note that is carried through to outputs. */
    public ResourceBuilder meta(String key, String value) {
        BuilderChecks.addMeta(meta, key, value);
        return this;
    }

    private UnitSpan dated(LocalDateTime from, LocalDateTime to, OptionalInt units, Message what) {
        Span span = calendar.fromOrigin(from, to, what);
        return new UnitSpan(span.from(), span.to(), units);
    }

    private UnitSpan checked(UnitSpan span, Message what) {
        calendar.checked(span.span(), Problem.MAX_TIME, what);
        span.units()
                .ifPresent(units -> BuilderChecks.units(
                        units, 0, name(), Message.of("name.unitsIn").with("what", what)));
        return span;
    }

    static Resource edited(Resource resource, Consumer<ResourceBuilder> edit) {
        ResourceBuilder builder = new ResourceBuilder(resource, null);
        edit.accept(builder);
        return builder.build();
    }

    void dropSpansBefore(long time) {
        downtime.removeIf(span -> span.to() < time);
        overtime.removeIf(span -> span.to() < time);
    }

    void retime(Retiming times) {
        downtime.replaceAll(span -> span.over(times.span(span.span())));
        overtime.replaceAll(span -> span.over(times.span(span.span())));
        period.ifPresent(old -> shifts(
                times.length(old),
                shifts.stream()
                        .flatMap(span -> times.shifts(new Shifts(old, List.of(span.span()))).open().stream()
                                .map(span::over))
                        .toList()));
    }

    Resource build() {
        calendar.checkOvertime(period.isPresent(), overtime);
        return new Definition.OfResource(
                id,
                capacity,
                period,
                List.copyOf(shifts),
                List.copyOf(overtime),
                List.copyOf(downtime),
                BuilderChecks.frozen(meta));
    }

    @Override
    public String toString() {
        return name().toString();
    }

    Message name() {
        return Message.of("name.resource").with("resource", id);
    }
}
