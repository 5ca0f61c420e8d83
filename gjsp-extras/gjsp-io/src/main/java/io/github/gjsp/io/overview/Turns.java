package io.github.gjsp.io.overview;

import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.io.content.CombinedOperations;
import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lists what each machine does, in running order. */
public final class Turns {
    private final Schedule schedule;
    private final Optional<ScheduleAnalysis> analysis;
    private final FloorRules rules;
    private final Map<OperationId, CombinedOperation> groups;
    private final Map<OperationId, Integer> tasks;

    private Turns(Schedule schedule, Optional<ScheduleAnalysis> analysis) {
        this.schedule = schedule;
        rules = schedule.problem().graph().rules();
        this.analysis = analysis.filter(any -> rules.kinds().contains(FloorRules.Kind.SETUPS));
        groups = CombinedOperations.byMember(schedule.problem());
        tasks = tasksOf(schedule.problem());
    }

    /** The task of each operation. */
    public static Map<OperationId, Integer> tasksOf(Problem problem) {
        Map<OperationId, Integer> tasks = new HashMap<>();
        for (int number = 0; number < problem.jobs().size(); number++) {
            Job job = problem.jobs().get(number);
            for (int step = 0; step < job.operations().size(); step++) {
                tasks.put(
                        new OperationId(job.id(), job.operations().get(step).id()),
                        problem.graph().task(number, step));
            }
        }
        return tasks;
    }

    /** The turns of any schedule. One that breaks rules has no setups. */
    public static List<List<Turn>> byMachine(Schedule schedule) {
        boolean hasSetups = schedule.problem().graph().rules().kinds().contains(FloorRules.Kind.SETUPS);
        return byMachine(
                schedule,
                hasSetups && ScheduleChecker.check(schedule).isEmpty()
                        ? Optional.of(ScheduleAnalysis.of(schedule))
                        : Optional.empty());
    }

    /** The same, for a caller that has the analysis if there is one. */
    public static List<List<Turn>> byMachine(Schedule schedule, Optional<ScheduleAnalysis> analysis) {
        return IntStream.range(0, schedule.problem().machines().size())
                .mapToObj(new Turns(schedule, analysis)::on)
                .toList();
    }

    private List<Turn> on(int machine) {
        List<Turn> turns = new ArrayList<>();
        Map<Integer, Turn> ofTask = new HashMap<>();
        for (Assignment row :
                schedule.onMachine(schedule.problem().machines().get(machine).id())) {
            int task = Objects.requireNonNull(tasks.get(row.id()));
            Turn turn = ofTask.get(task);
            if (turn == null || turn.start() != row.start() || turn.end() != row.end()) {
                turn = open(
                        machine,
                        task,
                        row,
                        turns.isEmpty() ? 0 : turns.get(turns.size() - 1).end());
                turns.add(turn);
                ofTask.put(task, turn);
            }
            turn.members().add(row);
        }
        return turns;
    }

    private Turn open(int machine, int task, Assignment row, long free) {
        WorkingTime calendar = rules.workingTime(machine);
        CombinedOperation group = groups.get(row.id());
        long setup = analysis.map(
                        known -> known.waitOf(row.job(), row.operation()).setup())
                .orElse(0L);
        return new Turn(
                machine,
                group == null ? "" : group.id(),
                new ArrayList<>(1),
                rules.family(task) == FloorRules.NO_FAMILY ? "" : rules.familyName(rules.family(task)),
                rules.isPausable(task),
                workBetween(calendar, rules.isPausable(task), row.start(), row.end()),
                setup,
                setup == 0 ? row.start() : latestSetupStart(calendar, free, row.start(), setup));
    }

    /** A fixed task that cannot pause runs through its machine's breaks. A broken plan may hold any times. */
    static long workBetween(WorkingTime calendar, boolean pausable, long from, long to) {
        return pausable && from >= 0 && to <= Problem.MAX_TIME ? calendar.between(from, to) : Math.max(0, to - from);
    }

    private static long latestSetupStart(WorkingTime calendar, long free, long start, long setup) {
        long early = free;
        long late = start;
        while (early < late) {
            long middle = early + (late - early + 1) / 2;
            if (calendar.between(middle, start) >= setup) {
                early = middle;
            } else {
                late = middle - 1;
            }
        }
        return early;
    }
}
