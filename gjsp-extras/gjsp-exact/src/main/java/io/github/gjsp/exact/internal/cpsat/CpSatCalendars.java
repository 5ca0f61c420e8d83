package io.github.gjsp.exact.internal.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.github.gjsp.exact.internal.Refusals;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Ties times to working time. Pauses and setups are linear in the working time that has passed since tick 0, so a
 * start or end that needs it gets that as a second variable.
 */
final class CpSatCalendars {
    private static final int MOST_STRETCHES = 50_000;

    private final CpModel model;
    private final FloorRules rules;
    private final PathLengths paths;
    private final long horizon;

    /** Machines with the same calendar share a variable. */
    private final Map<Reading, LinearArgument> readings = new HashMap<>();

    private int stretchesLeft = MOST_STRETCHES;

    private record Reading(int variable, long workBeforeWindow, List<Span> stretches) {}

    CpSatCalendars(CpModel model, FloorRules rules, PathLengths paths, long horizon) {
        this.model = model;
        this.rules = rules;
        this.paths = paths;
        this.horizon = horizon;
    }

    /** Counts before anything is built. Downtime alone only cuts holes in a domain, which costs next to nothing. */
    void requireFewStretches(MachineOptions options, int machines) {
        for (int machine = 0; machine < machines; machine++) {
            WorkingTime calendar = rules.workingTime(machine);
            boolean counts = !calendar.isAlways()
                    && (!calendar.withoutDowntime().isAlways()
                            || options.hasPauses(machine)
                            || options.hasSetups(machine));
            for (MachineOptions.Choice choice : counts ? options.on(machine) : List.<MachineOptions.Choice>of()) {
                count(rules.isFixed(choice.task()) ? List.of() : stretches(choice, stretchesLeft + 1));
            }
        }
    }

    private void count(List<Span> stretches) {
        stretchesLeft -= stretches.size();
        if (stretchesLeft < 0) {
            throw Refusals.refusal(
                    Message.of("exact.manyShifts").with("horizon", horizon).with("limit", MOST_STRETCHES));
        }
    }

    /** The machine's first working stretches within the time that the task can take up. */
    private List<Span> stretches(MachineOptions.Choice choice, int most) {
        WorkingTime calendar = rules.workingTime(choice.machine());
        long latest = horizon - paths.tail(choice.task());
        List<Span> stretches = new ArrayList<>();
        long from = calendar.nextWorking(paths.head(choice.task()));
        while (from < latest && stretches.size() < most) {
            long to = Math.min(latest, calendar.nextBreak(from));
            stretches.add(new Span(from, to));
            from = calendar.nextWorking(to);
        }
        return stretches;
    }

    /** Keeps a free task that does not pause in the working time of a machine, if it runs there for so long. */
    void restrict(MachineOptions.Choice choice, long duration, Literal[] ifChosen, IntVar start) {
        if (duration > 0 && !rules.workingTime(choice.machine()).isAlways()) {
            keepWithin(startsOf(stretches(choice, Integer.MAX_VALUE), duration), start, ifChosen);
        }
    }

    /** Makes a task that pauses work for its duration, if it runs with this crew. */
    void restrict(PausingCrews crews, PausingCrews.Crew crew, Literal[] ifChosen, IntVar start, IntVar end) {
        MachineOptions.Choice choice = crew.choice();
        int task = choice.task();
        List<Span> stretches = crews.stretches(crew, paths.head(task), horizon - paths.tail(task));
        count(crew.picks().isEmpty() ? List.of() : stretches);
        long unbroken = choice.needs().stream()
                .filter(need -> need.heldFor() != TaskNeed.THROUGHOUT)
                .mapToLong(need -> Math.min(need.heldFor(), crew.duration()))
                .reduce(1, Math::max);
        if (keepWithin(startsOf(stretches, unbroken), start, ifChosen)) {
            keepWithin(startsOf(stretches, 1), LinearExpr.affine(end, 1, -1), ifChosen);
            model.addEquality(
                            workBefore(choice, end, stretches),
                            LinearExpr.affine(workBefore(choice, start, stretches), 1, crew.duration()))
                    .onlyEnforceIf(ifChosen);
        }
    }

    /** False if there is no such time, and so no such choice. */
    private boolean keepWithin(Domain times, LinearArgument time, Literal[] ifChosen) {
        if (times.isEmpty()) {
            model.addBoolOr(Stream.of(ifChosen).map(Literal::not).toList());
        } else {
            model.addLinearExpressionInDomain(time, times).onlyEnforceIf(ifChosen);
        }
        return !times.isEmpty();
    }

    private static Domain startsOf(List<Span> stretches, long length) {
        return Domain.fromIntervals(stretches.stream()
                .filter(stretch -> stretch.to() - stretch.from() >= length)
                .map(stretch -> new long[] {stretch.from(), stretch.to() - length})
                .toArray(long[][]::new));
    }

    /** The working time of the machine that passes while the task runs there. */
    long workDuring(MachineOptions.Choice choice) {
        long start = rules.release(choice.task());
        return rules.isFixed(choice.task())
                ? rules.workingTime(choice.machine()).between(start, start + choice.duration())
                : choice.duration();
    }

    /** The working time of the machine before the task's start, or before a free task's end, wherever the task runs. */
    LinearArgument workBefore(MachineOptions.Choice choice, IntVar time) {
        WorkingTime calendar = rules.workingTime(choice.machine());
        if (rules.isFixed(choice.task())) {
            return LinearExpr.constant(calendar.between(0, rules.release(choice.task())));
        }
        if (calendar.isAlways()) {
            return time;
        }
        return workBefore(choice, time, stretches(choice, Integer.MAX_VALUE));
    }

    /** The time in these stretches, counted on from the machine's working time before the task's earliest start. */
    private LinearArgument workBefore(MachineOptions.Choice choice, IntVar time, List<Span> stretches) {
        long before = rules.workingTime(choice.machine()).between(0, paths.head(choice.task()));
        return readings.computeIfAbsent(
                new Reading(time.getIndex(), before, stretches), reading -> split(time, choice.task(), reading));
    }

    /**
     * Splits a time into working and idle time. Neither ever falls, so each edge of a stretch bounds both from one side,
     * and between two edges one of them is constant.
     */
    private IntVar split(IntVar time, int task, Reading reading) {
        long first = paths.head(task);
        long last = horizon - paths.tail(task);
        long worked = reading.workBeforeWindow();
        long total = worked
                + reading.stretches().stream()
                        .mapToLong(stretch -> stretch.to() - stretch.from())
                        .sum();
        IntVar work = model.newIntVar(worked, total, "");
        IntVar idle = model.newIntVar(first - worked, last - total, "");
        model.addEquality(time, LinearExpr.sum(new IntVar[] {work, idle}));
        for (Span stretch : reading.stretches()) {
            for (long edge : new long[] {stretch.from(), stretch.to()}) {
                worked += edge - stretch.from();
                if (first < edge && edge < last) {
                    BoolVar reached = model.newBoolVar("");
                    model.addGreaterOrEqual(time, edge).onlyEnforceIf(reached);
                    model.addGreaterOrEqual(work, worked).onlyEnforceIf(reached);
                    model.addGreaterOrEqual(idle, edge - worked).onlyEnforceIf(reached);
                    long workedBefore = edge == stretch.from() ? worked : worked - 1;
                    model.addLessOrEqual(time, edge - 1).onlyEnforceIf(reached.not());
                    model.addLessOrEqual(work, workedBefore).onlyEnforceIf(reached.not());
                    model.addLessOrEqual(idle, edge - 1 - workedBefore).onlyEnforceIf(reached.not());
                }
            }
        }
        return work;
    }
}
