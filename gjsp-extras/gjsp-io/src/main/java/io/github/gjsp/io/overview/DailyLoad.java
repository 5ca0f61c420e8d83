package io.github.gjsp.io.overview;

import io.github.gjsp.analysis.ResourceUse;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Schedule;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongUnaryOperator;

/** Each machine's load on each day of a plan, from midnight to midnight on the wall clock. */
public final class DailyLoad {
    private static final int MOST_DAYS = 1_000;

    /**
     * One day of the plan.
     *
     * @param date its date, unless the clock has no origin
     * @param number from 1, for the day of tick 0
     * @param from its first tick
     * @param to the first tick of the next day
     */
    public record Day(Optional<LocalDate> date, long number, long from, long to) {}

    /**
     * One machine's day, in ticks.
     *
     * @param work the time that it runs tasks
     * @param setup the time that it changes over
     * @param available its working time
     * @param down the time that downtime takes from its shifts
     */
    public record Load(long work, long setup, long available, long down) {
        /** Above 1 if fixed work runs through a break, and nothing on a day with no working time. */
        public OptionalDouble share() {
            return available == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of((double) (work + setup) / (double) available);
        }
    }

    private final Problem problem;
    private final List<List<MachineSlot>> slots;
    private final List<Day> days = new ArrayList<>();
    private final long makespan;

    /** Keeps to about so many figures, by leaving out the last days. Without a clock there are no days. It takes the slots of {@link MachineSlots#byMachine}. */
    public DailyLoad(Schedule schedule, List<List<MachineSlot>> slots, int mostFigures) {
        this.slots = slots.stream().map(MachineSlots::batched).toList();
        problem = schedule.problem();
        makespan = schedule.makespan();
        long first = slots.stream()
                .flatMap(List::stream)
                .mapToLong(MachineSlot::setupStart)
                .min()
                .orElse(0);
        if (makespan > 0 && makespan <= Problem.MAX_TIME) {
            int most = Math.min(
                    MOST_DAYS,
                    Math.max(
                            1, mostFigures / (slots.size() + problem.resources().size())));
            problem.clock().ifPresent(clock -> addDays(clock, WallClock.of(schedule), Math.max(0, first), most));
        }
    }

    private void addDays(PlantClock clock, Optional<WallClock> wall, long first, int most) {
        Optional<LocalDate> dayOne = wall.map(any -> clock.dateTime(0).toLocalDate());
        LongUnaryOperator startOf = passed -> wall.isPresent()
                ? Math.max(0, wall.get().startOf(dayOne.orElseThrow().plusDays(passed)))
                : WallClock.ticksIn(clock, Duration.ofDays(passed));
        if ((double) makespan * WallClock.secondsPerTick(clock)
                > (double) Integer.MAX_VALUE * Duration.ofDays(1).toSeconds()) {
            return;
        }
        long passed = dayOne.map(date ->
                        ChronoUnit.DAYS.between(date, clock.dateTime(first).toLocalDate()))
                .orElseGet(() -> clock.duration(first).toDays());
        for (; days.size() < most && startOf.applyAsLong(passed) < makespan; passed++) {
            long before = passed;
            days.add(new Day(
                    dayOne.map(date -> date.plusDays(before)),
                    passed + 1,
                    startOf.applyAsLong(passed),
                    startOf.applyAsLong(passed + 1)));
        }
    }

    /** From the first day with work to the last. */
    public List<Day> days() {
        return Collections.unmodifiableList(days);
    }

    /** Whether the plan goes on after the last of the days. */
    public boolean isCutShort() {
        return !days.isEmpty() && days.get(days.size() - 1).to() < makespan;
    }

    /** A resource's load on each of the days, in ticks times units. */
    public List<Load> of(ResourceUse resource) {
        return days.stream()
                .map(day ->
                        new Load(resource.busy(day.from(), day.to()), 0, resource.available(day.from(), day.to()), 0))
                .toList();
    }

    /** A machine's load on each of the days. */
    public List<Load> of(int machine) {
        WorkingTime calendar = problem.graph().rules().workingTime(machine);
        WorkingTime shifts = calendar.withoutDowntime();
        List<MachineSlot> queue = slots.get(machine);
        List<Load> loads = new ArrayList<>();
        int next = 0;
        for (Day day : days) {
            while (next < queue.size() && queue.get(next).end() <= day.from()) {
                next++;
            }
            long work = 0;
            long setup = 0;
            for (int index = next; index < queue.size() && queue.get(index).setupStart() < day.to(); index++) {
                MachineSlot slot = queue.get(index);
                work += slot.workBetween(calendar, day.from(), day.to());
                setup += calendar.between(Math.max(day.from(), slot.setupStart()), Math.min(day.to(), slot.start()));
            }
            long available = calendar.between(day.from(), day.to());
            loads.add(new Load(work, setup, available, shifts.between(day.from(), day.to()) - available));
        }
        return loads;
    }
}
