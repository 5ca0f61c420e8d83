package io.github.gjsp.problem;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Describes one machine, inside {@link ProblemBuilder#machine(String, java.util.function.Consumer)}.
 *
 * <p>A setup needs that much working time between the task before and the task after. It may pause, and may be done
 * before the job arrives.
 */
public final class MachineBuilder {
    private static final Duration WEEK = Duration.ofDays(7);

    private final String id;
    private final @Nullable PlantClock clock;
    private final List<Span> downtime = new ArrayList<>();
    private final List<Span> overtime = new ArrayList<>();
    private final Map<String, Map<String, Long>> setups = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();
    private @Nullable Shifts shifts;
    private long defaultSetup;

    @Nullable
    String initialFamily;

    private @Nullable String preparing;

    MachineBuilder(String id, @Nullable PlantClock clock) {
        this.id = Parts.id(id, "a machine");
        this.clock = clock;
    }

    MachineBuilder(Machine machine, @Nullable PlantClock clock) {
        this(machine.id(), clock);
        downtime.addAll(machine.downtime());
        overtime.addAll(machine.overtime());
        machine.setups().forEach((from, row) -> setups.put(from, new LinkedHashMap<>(row)));
        meta.putAll(machine.meta());
        shifts = machine.shifts().orElse(null);
        defaultSetup = machine.defaultSetup();
        initialFamily = machine.initialFamily().orElse(null);
        preparing = machine.preparing().orElse(null);
    }

    /** Adds a span in which the machine does not work. */
    public MachineBuilder downtime(long from, long to) {
        downtime.add(checked(new Span(from, to), Problem.MAX_TIME, "downtime"));
        return this;
    }

    /** Adds a span in which the machine does not work. What lies before the clock's origin is cut off. */
    public MachineBuilder downtime(LocalDateTime from, LocalDateTime to) {
        Span span = fromOrigin(from, to, "downtime");
        return downtime(span.from(), span.to());
    }

    /** Adds a span in which the machine works besides its shifts. Those must be there, and have room for each of its tasks. */
    public MachineBuilder overtime(long from, long to) {
        overtime.add(checked(new Span(from, to), Problem.MAX_TIME, "overtime"));
        return this;
    }

    /** Adds overtime by the problem's clock. What lies before its origin is cut off. */
    public MachineBuilder overtime(LocalDateTime from, LocalDateTime to) {
        Span span = fromOrigin(from, to, "overtime");
        return overtime(span.from(), span.to());
    }

    private Span fromOrigin(LocalDateTime from, LocalDateTime to, String what) {
        if (to.isBefore(from)) {
            throw new InvalidProblemException(
                    this + " has " + what + " from " + from + " to " + to + "; it must not end before it starts");
        }
        return new Span(
                Math.max(0, Parts.clock(clock).ticks(from)),
                Math.max(0, Parts.clock(clock).ticks(to)));
    }

    /** Sets the repeating working time: the machine works in these spans of each period, and only then. */
    public MachineBuilder shifts(long period, List<Span> open) {
        if (period < 1 || period > Problem.MAX_TIME) {
            throw new InvalidProblemException(this + " has shifts with the period " + period + "; use 1 or more ticks");
        }
        open.forEach(span -> checked(span, period, "shift"));
        shifts = new Shifts(period, open);
        return this;
    }

    /** Adds a shift on each of these days of every week. If {@code to} is not after {@code from}, it ends the next day. */
    public MachineBuilder weeklyShift(LocalTime from, LocalTime to, DayOfWeek... days) {
        PlantClock plant = Parts.clock(clock);
        long week = plant.ticks(WEEK);
        if (shifts != null && shifts.period() != week) {
            throw new InvalidProblemException(this + " has shifts with the period " + shifts.period()
                    + ", which is no week; state them all in one way");
        }
        List<Span> open = new ArrayList<>(shifts == null ? List.of() : shifts.open());
        long length = plant.ticks(Duration.between(from, to).plusDays(to.isAfter(from) ? 0 : 1));
        for (DayOfWeek day : days) {
            long start = Math.floorMod(
                    plant.ticks(Duration.between(
                            plant.requireOrigin(),
                            plant.requireOrigin().toLocalDate().with(day).atTime(from))),
                    week);
            addWrapped(open, start, length, week);
        }
        return shifts(week, open);
    }

    /** Sets the setup between a task of one family and a following task of another, or of the same. */
    public MachineBuilder setup(String fromFamily, String toFamily, long ticks) {
        setups.computeIfAbsent(Parts.family(fromFamily, this), family -> new LinkedHashMap<>())
                .put(Parts.family(toFamily, this), Parts.inRange(ticks, this, "setup"));
        return this;
    }

    /** Sets the setup between two families, by the problem's clock. */
    public MachineBuilder setup(String fromFamily, String toFamily, Duration length) {
        return setup(fromFamily, toFamily, Parts.clock(clock).ticks(length));
    }

    /** Sets the setup between two different families that have none of their own. */
    public MachineBuilder defaultSetup(long ticks) {
        defaultSetup = Parts.inRange(ticks, this, "default setup");
        return this;
    }

    /** Sets the default setup, by the problem's clock. */
    public MachineBuilder defaultSetup(Duration length) {
        return defaultSetup(Parts.clock(clock).ticks(length));
    }

    /** Sets the family that the machine is set up for at tick 0. */
    public MachineBuilder initialFamily(String family) {
        initialFamily = Parts.family(family, this);
        return this;
    }

    /** Sets the family that the machine is already changing over to; null for none. */
    public MachineBuilder preparing(@Nullable String family) {
        preparing = family == null ? null : Parts.family(family, this);
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public MachineBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    private Span checked(Span span, long limit, String what) {
        if (span.from() < 0 || span.to() < span.from() || span.to() > limit) {
            throw new InvalidProblemException(
                    this + " has the " + what + " " + span + "; it must run forwards, within 0 to " + limit
                            + (limit < Problem.MAX_TIME ? ", so split one that crosses the period's end" : ""));
        }
        return span;
    }

    static void addWrapped(List<Span> open, long start, long length, long period) {
        open.add(new Span(start, Math.min(period, start + length)));
        if (start + length > period) {
            open.add(new Span(0, start + length - period));
        }
    }

    static Machine edited(Machine machine, Consumer<MachineBuilder> edit) {
        MachineBuilder builder = new MachineBuilder(machine, null);
        edit.accept(builder);
        return builder.build();
    }

    void dropSpansBefore(long time) {
        downtime.removeIf(span -> span.to() < time);
        overtime.removeIf(span -> span.to() < time);
    }

    void retime(Retiming times) {
        downtime.replaceAll(times::span);
        overtime.replaceAll(times::span);
        shifts = shifts == null ? null : times.shifts(shifts);
        setups.values().forEach(row -> row.replaceAll((to, setup) -> times.length(setup)));
        defaultSetup = times.length(defaultSetup);
    }

    Machine build() {
        if (shifts == null && !overtime.isEmpty()) {
            throw new InvalidProblemException(
                    this
                            + " has overtime but no regular shifts, so it works round the clock anyway; add its shifts, or remove the overtime");
        }
        Map<String, Map<String, Long>> rows = new LinkedHashMap<>(setups);
        rows.replaceAll((from, row) -> Parts.frozen(row));
        return new Definition.OfMachine(
                id,
                List.copyOf(downtime),
                Optional.ofNullable(shifts),
                List.copyOf(overtime),
                Parts.frozen(rows),
                defaultSetup,
                Optional.ofNullable(initialFamily),
                Optional.ofNullable(preparing),
                Parts.frozen(meta));
    }

    @Override
    public String toString() {
        return "machine \"" + id + "\"";
    }
}
