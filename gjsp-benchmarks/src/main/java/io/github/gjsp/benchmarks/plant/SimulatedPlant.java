package io.github.gjsp.benchmarks.plant;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.JobBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Runs a plan with overruns, breakdowns, rush orders and cancellations, reports a part of what happened, and replans
 * from the last saved problem. It times the work by its own loop, and not by the replay that it tests.
 */
public final class SimulatedPlant {
    private static final int MACHINES = 5;
    private static final int OPEN_JOBS = 10;
    private static final long DAY = 24 * 60;

    private final UniformRandomProvider random;
    private final double reportedShare;
    private final boolean dropsFinished;
    private final Solver solver;

    /** The work that has really started, with the end that it will really have. */
    private final Map<OperationId, Assignment> truth = new LinkedHashMap<>();

    private final Map<OperationId, Long> reportedStarts = new HashMap<>();
    private final Map<OperationId, Long> reportedEnds = new HashMap<>();
    private Schedule plan;
    private int orders;

    public SimulatedPlant(long seed, double reportedShare, boolean dropsFinished, Solver solver) {
        random = new SplitMix64(seed);
        this.reportedShare = reportedShare;
        this.dropsFinished = dropsFinished;
        this.solver = solver;
        ProblemBuilder shop =
                Problem.builder("made-up plant").objective(Map.of(Term.TARDINESS, 10L, Term.MAKESPAN, 1L));
        for (int number = 0; number < MACHINES; number++) {
            shop.machine(
                    "M" + number,
                    machine -> machine.shifts(DAY, List.of(new Span(random.nextInt(2) * 360L, 1320)))
                            .defaultSetup(random.nextInt(3) * 15L));
        }
        while (orders < OPEN_JOBS) {
            shop.job("J" + orders++, job -> describe(job, 0));
        }
        shop.combine(
                "Pair",
                group ->
                        group.member("J0", "O1").member("J1", "O1").on("M0", 40).family("F0"));
        plan = solver.solve(shop.build()).schedule();
    }

    private void describe(JobBuilder job, long now) {
        job.due(now + random.nextInt(300, 1500));
        String family = "F" + random.nextInt(3);
        for (int step = 0; step < 4; step++) {
            job.operation("O" + step, operation -> {
                operation.family(family).pausable(random.nextBoolean()).lag(random.nextInt(5) == 0 ? 20 : 0);
                random.ints(0, MACHINES)
                        .distinct()
                        .limit(2)
                        .forEach(machine -> operation.on("M" + machine, random.nextInt(20, 90)));
            });
        }
    }

    public Schedule plan() {
        return plan;
    }

    /** Runs the plant for a while, and replans. Returns what is wrong with the outcome. */
    public List<String> step() {
        Problem problem = plan.problem();
        long now = problem.now() + random.nextInt(10, 150);
        work(now);
        Replan replan = report(withEvents(Replan.at(now, problem, plan), now), now);
        replan = dropsFinished ? replan.droppingFinished() : replan;
        replan = switch (random.nextInt(6)) {
            case 0 -> replan.shiftingOnly();
            case 1 -> replan.withFreeze(120);
            default -> replan;
        };
        plan = replan.solve(solver).schedule();
        Set<OperationId> planned =
                plan.assignments().stream().map(Assignment::id).collect(Collectors.toSet());
        Stream.of(truth, reportedStarts, reportedEnds)
                .forEach(each -> each.keySet().retainAll(planned));
        return faults(replan, now);
    }

    private void work(long until) {
        Problem free = unfixed(plan.problem());
        TaskGraph graph = free.graph();
        FloorRules rules = graph.rules();
        Map<OperationId, Integer> tasks = new HashMap<>();
        for (int task = 0; task < graph.taskCount(); task++) {
            for (OperationId id : members(free, task)) {
                tasks.put(id, task);
            }
        }
        long[] ends = new long[graph.taskCount()];
        long[] freeFrom = new long[MACHINES];
        int[] family = IntStream.range(0, MACHINES).map(rules::initialFamily).toArray();
        Arrays.fill(ends, -1);
        for (Assignment row : truth.values().stream()
                .sorted(Comparator.comparingLong(Assignment::start))
                .toList()) {
            int task = requireNonNull(tasks.get(row.id()));
            ends[task] = row.end();
            freeFrom[machineOf(row)] = row.end();
            family[machineOf(row)] = rules.family(task);
        }
        for (Assignment row : plan.assignments()) {
            int task = requireNonNull(tasks.get(row.id()));
            int machine = machineOf(row);
            if (ends[task] >= 0) {
                continue;
            }
            int option = Math.max(0, graph.optionOn(task, machine));
            long ready = Math.max(
                    Math.max(row.start(), free.now()),
                    rules.afterSetup(machine, freeFrom[machine], family[machine], rules.family(task)));
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                ready = Math.max(ready, ends[graph.predecessor(task, index)] + rules.lag(task, index));
            }
            long start = rules.earliestStart(task, option, ready);
            ends[task] = rules.end(task, option, start)
                    + (start < until && random.nextInt(4) == 0 ? random.nextInt(-10, 40) : 0);
            freeFrom[machine] = ends[task];
            family[machine] = rules.family(task);
            if (start < until) {
                members(free, task)
                        .forEach(id -> truth.put(
                                id, Assignment.of(id.job(), id.operation(), row.machine(), start, ends[task])));
            }
        }
    }

    private static Problem unfixed(Problem problem) {
        ProblemBuilder builder = problem.toBuilder();
        builder.removeFixed();
        return builder.build();
    }

    private static List<OperationId> members(Problem problem, int task) {
        TaskGraph graph = problem.graph();
        return IntStream.range(0, graph.memberCount(task))
                .mapToObj(member -> {
                    Job job = problem.jobs().get(graph.job(task, member));
                    return new OperationId(
                            job.id(),
                            job.operations().get(graph.step(task, member)).id());
                })
                .toList();
    }

    /** Work that was assumed to have run where no machine had room is really done on the first. */
    private static int machineOf(Assignment row) {
        return row.machine().startsWith("M") ? Integer.parseInt(row.machine().substring(1)) : 0;
    }

    private Replan withEvents(Replan quiet, long now) {
        Replan replan = quiet;
        if (random.nextInt(3) == 0) {
            String machine = "M" + random.nextInt(MACHINES);
            List<Assignment> running = truth.values().stream()
                    .filter(row -> row.machine().equals(machine) && row.end() > now)
                    .toList();
            long from = Math.max(
                    now, running.stream().mapToLong(Assignment::end).max().orElse(now));
            if (reportedShare < 1 && running.stream().noneMatch(row -> reportedEnds.containsKey(row.id()))) {
                running.forEach(row -> truth.remove(row.id()));
                from = now;
            }
            replan = replan.withBreakdown(machine, from, from + random.nextInt(10, 200));
        }
        List<String> open = plan.assignments().stream()
                .filter(row -> row.end() > now)
                .map(Assignment::job)
                .distinct()
                .toList();
        if (!open.isEmpty() && random.nextInt(12) == 0) {
            String job = open.get(random.nextInt(open.size()));
            if (truth.values().stream().noneMatch(row -> row.job().equals(job) && row.end() > now)) {
                replan = replan.withoutJob(job);
            }
        }
        for (int count = open.size(); count < OPEN_JOBS; count++) {
            replan = replan.withJob("J" + orders++, job -> describe(job, now));
        }
        return replan;
    }

    private Replan report(Replan unreported, long now) {
        Replan replan = unreported;
        for (Assignment row : truth.values()) {
            if (!reportedStarts.containsKey(row.id()) && random.nextDouble() < reportedShare) {
                reportedStarts.put(row.id(), row.start());
                replan = replan.withActualStart(row.job(), row.operation(), row.machine(), row.start());
            }
            // Only a plant that reports everything gives estimates for what is running.
            if (!reportedEnds.containsKey(row.id())
                    && (row.end() <= now || reportedShare == 1)
                    && random.nextDouble() < reportedShare) {
                reportedEnds.put(row.id(), row.end());
                replan = replan.withActualEnd(row.job(), row.operation(), row.end());
            }
        }
        return replan;
    }

    private List<String> faults(Replan replan, long now) {
        List<String> faults = new ArrayList<>(
                ScheduleChecker.check(plan).stream().map(Violation::message).toList());
        for (Assignment row : plan.assignments()) {
            boolean moved = reportedStarts.getOrDefault(row.id(), row.start()) != row.start()
                    || reportedEnds.getOrDefault(row.id(), row.end()) != row.end();
            if (moved
                    && replan.warnings().stream()
                            .noneMatch(warning -> warning.contains(row.id().toString()))) {
                faults.add(row + " has moved from its report, with no warning");
            }
            if (moved) {
                reportedStarts.remove(row.id());
                reportedEnds.remove(row.id());
            }
            if (reportedShare == 1
                    && (row.start() < now || truth.containsKey(row.id()))
                    && !row.equals(truth.get(row.id()))) {
                faults.add(row + " is not the true " + truth.get(row.id()));
            }
        }
        return faults;
    }
}
