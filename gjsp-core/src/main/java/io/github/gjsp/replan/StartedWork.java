package io.github.gjsp.replan;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.support.Ids;
import io.github.gjsp.timing.Timing;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides, task by task in precedence order, what of a running plan has happened by now. */
final class StartedWork {
    final Map<OperationId, String> plannedAgain = new LinkedHashMap<>();

    private final long now;
    private final Problem problem;
    private final TaskGraph graph;
    private final FloorRules rules;
    private final Timing timing;
    private final Ids ids;
    private final Map<OperationId, Assignment> plan = new LinkedHashMap<>();
    private final ProblemBuilder frozen;
    private final @Nullable Fact[] facts;
    private final Map<String, TreeSet<Fact>> factsOnMachine = new LinkedHashMap<>();

    private record Fact(long start, long end, int task) {
        static final Comparator<Fact> RUNNING_ORDER = Comparator.comparingLong(Fact::start)
                .thenComparingLong(Fact::end)
                .thenComparingInt(Fact::task);
    }

    StartedWork(long now, Problem problem, List<Assignment> running) {
        this.now = now;
        this.problem = problem;
        graph = problem.graph();
        rules = graph.rules();
        timing = new Timing(graph);
        ids = new Ids(problem);
        frozen = problem.toBuilder().now(now);
        facts = new Fact[graph.taskCount()];
        for (Assignment row : running) {
            if (plan.put(row.id(), row) != null) {
                throw new IllegalArgumentException(
                        "the running plan lists " + row.id() + " twice; keep one row for it");
            }
        }
    }

    Problem freeze() {
        for (int task = 0; task < facts.length; task++) {
            if (rules.isFixed(task)) {
                record(
                        problem.machines().get(graph.machine(task, 0)).id(),
                        new Fact(timing.start[task], timing.end[task], task));
            }
        }
        for (int task = 0; task < facts.length; task++) {
            Assignment row =
                    rowsOf(task).filter(each -> each.start() < now).findFirst().orElse(null);
            if (row != null && !rules.isFixed(task)) {
                settle(task, row);
            }
        }
        // Work that was done on a machine since removed stays done, so the machine stays too, closed for ever.
        factsOnMachine.keySet().stream()
                .filter(machine -> ids.machine(machine) < 0)
                .forEach(gone -> frozen.machine(gone, machine -> machine.shifts(1, List.of())));
        noteSetupsUnderWay();
        return frozen.build();
    }

    private Stream<Assignment> rowsOf(int task) {
        return IntStream.range(0, graph.memberCount(task))
                .mapToObj(member -> plan.get(ids.member(task, member)))
                .filter(Objects::nonNull);
    }

    private void settle(int task, Assignment row) {
        boolean pauses = rules.isPausable(task)
                && meetsNewDowntime(task, row)
                && graph.optionOn(task, ids.machine(row.machine())) >= 0;
        Fact fact = new Fact(
                row.start(),
                pauses
                        ? timing.endFrom(task, graph.optionOn(task, ids.machine(row.machine())), row.start())
                        : row.end(),
                task);
        String reason = pauses ? null : whyItCannotGoOn(task, row);
        reason = reason != null ? reason : contradiction(row, fact);
        if (reason != null) {
            plannedAgain.put(row.id(), reason);
            rowsOf(task).forEach(member -> plannedAgain.put(member.id(), requireNonNull(plannedAgain.get(row.id()))));
        } else if (pauses) {
            record(row.machine(), fact);
            frozen.fix(row.job(), row.operation(), row.machine(), row.start());
        } else {
            record(row.machine(), fact);
            frozen.fix(row.job(), row.operation(), row.machine(), row.start(), row.end());
        }
    }

    private @Nullable String whyItCannotGoOn(int task, Assignment row) {
        if (row.end() > now && ids.machine(row.machine()) < 0) {
            return "its machine " + row.machine() + " is gone";
        }
        return meetsNewDowntime(task, row) ? "it runs into downtime of " + row.machine() : null;
    }

    /** The plan kept the calendar that it was made for, so downtime that leaves a running task short of time is new. */
    private boolean meetsNewDowntime(int task, Assignment row) {
        int machine = ids.machine(row.machine());
        if (row.end() <= now || machine < 0 || row.start() < 0) {
            return false;
        }
        int option = graph.optionOn(task, machine);
        long needed = rules.isPausable(task) && option >= 0 ? graph.duration(task, option) : row.end() - row.start();
        return rules.workingTime(machine).between(row.start(), row.end()) < needed
                && problem.machines().get(machine).downtime().stream()
                        .anyMatch(span -> Math.max(span.from(), row.start()) < Math.min(span.to(), row.end()));
    }

    private @Nullable String contradiction(Assignment row, Fact fact) {
        int task = fact.task();
        if (row.start() < 0 || row.end() < row.start() || row.end() > Problem.MAX_TIME) {
            return "its planned times are impossible";
        }
        if (rowsOf(task)
                        .filter(member -> member.start() == row.start()
                                && member.end() == row.end()
                                && member.machine().equals(row.machine()))
                        .count()
                < graph.memberCount(task)) {
            return "the plan does not run it together with its partners";
        }
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            Fact before = facts[graph.predecessor(task, index)];
            if (before == null || before.end() > fact.start()) {
                return "its predecessor " + graph.describe(graph.predecessor(task, index))
                        + (before == null ? " is still to be planned" : " ends only at " + moment(before.end()));
            }
        }
        NavigableSet<Fact> others = factsOn(row.machine());
        return Stream.of(others.lower(fact), others.higher(fact))
                .filter(other -> other != null && other.start() < fact.end() && fact.start() < other.end())
                .findFirst()
                .map(other -> graph.describe(other.task()) + " holds " + row.machine() + " from "
                        + moment(other.start()) + " to " + moment(other.end()))
                .orElse(null);
    }

    private String moment(long tick) {
        return new TimeWording(problem.clock()).moment(tick);
    }

    private void record(String machine, Fact fact) {
        facts[fact.task()] = fact;
        factsOn(machine).add(fact);
    }

    private NavigableSet<Fact> factsOn(String machine) {
        return factsOnMachine.computeIfAbsent(machine, id -> new TreeSet<>(Fact.RUNNING_ORDER));
    }

    /** A setup is under way if the plan's next task on the machine could not start on time were it begun only now. */
    private void noteSetupsUnderWay() {
        Map<String, Assignment> nextRows = new HashMap<>();
        plan.values().stream()
                .filter(row -> row.start() >= now && ids.task(row.id()) >= 0)
                .sorted(Comparator.comparingLong(Assignment::start).thenComparingLong(Assignment::end))
                .forEach(row -> nextRows.putIfAbsent(row.machine(), row));
        for (Machine machine : problem.machines()) {
            Assignment next = nextRows.get(machine.id());
            String underWay = next == null ? null : familyUnderWay(next);
            // What an earlier replanning noted is out of date; what the user states for this moment is not.
            boolean stale = problem.now() > 0 && problem.now() < now;
            if (stale || machine.preparing().isEmpty()) {
                frozen.editMachine(machine.id(), changes -> changes.preparing(underWay));
            }
        }
    }

    private @Nullable String familyUnderWay(Assignment next) {
        int machine = ids.machine(next.machine());
        Fact last = factsOn(next.machine()).lower(new Fact(now, Long.MIN_VALUE, 0));
        int task = ids.task(next.id());
        int before = last == null ? timing.opening(machine) : last.task();
        boolean begun = (last == null || last.end() < now)
                && timing.setups.isUnderWay(machine, before, task, next.start(), now);
        return begun ? rules.familyName(rules.family(task)) : null;
    }
}
