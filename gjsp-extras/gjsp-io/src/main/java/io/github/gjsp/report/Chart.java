package io.github.gjsp.report;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.analysis.MachineUse;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.analysis.Wait;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a Gantt chart shows, whoever draws it. */
final class Chart {
    /** More breaks than this in all are too close together to be seen, and are left out. */
    private static final int MOST_BREAKS = 200_000;

    /** One turn on a machine: an operation, or all the members of a combined one. */
    static final class Bar {
        final int number;
        final int machine;
        final long start;
        final long end;
        /** Empty unless it is combined. */
        final String group;

        final List<Assignment> members = new ArrayList<>(1);
        long setup;
        long setupStart;
        Wait.Cause cause = Wait.Cause.NOTHING;
        int waitedFor = -1;
        boolean critical;

        Bar(int number, int machine, Assignment row, String group) {
            this.number = number;
            this.machine = machine;
            this.group = group;
            start = row.start();
            end = row.end();
            setupStart = start;
        }
    }

    final Figures figures;
    final Problem problem;
    /** Machine by machine, in running order. */
    final List<Bar> bars = new ArrayList<>();

    final Map<String, Integer> jobNumbers = new HashMap<>();
    final List<List<Span>> breaks = new ArrayList<>();
    final long horizon;
    final List<MachineUse> use;

    private final Map<OperationId, Bar> barOf = new HashMap<>();

    Chart(Figures figures) {
        this.figures = figures;
        problem = figures.problem;
        problem.jobs().forEach(job -> jobNumbers.put(job.id(), jobNumbers.size()));
        long makespan = Math.min(Problem.MAX_TIME, figures.schedule.makespan());
        long lastNearDue = problem.jobs().stream()
                .mapToLong(job -> job.due().orElse(0))
                .filter(due -> due <= makespan + makespan / 4)
                .max()
                .orElse(0);
        horizon = Math.max(1, Math.max(makespan, lastNearDue));
        Map<OperationId, String> groups = new HashMap<>();
        problem.combinedOperations().forEach(group -> group.members().forEach(id -> groups.put(id, group.id())));
        for (int machine = 0; machine < problem.machines().size(); machine++) {
            addBars(machine, groups);
            breaks.add(breaksOf(problem.graph().rules().workingTime(machine)));
        }
        use = figures.analysis.map(ScheduleAnalysis::machines).orElse(List.of());
        figures.analysis.ifPresent(this::explain);
    }

    private void addBars(int machine, Map<OperationId, String> groups) {
        Map<String, Bar> ofGroup = new HashMap<>();
        for (Assignment row :
                figures.schedule.onMachine(problem.machines().get(machine).id())) {
            String group = groups.getOrDefault(row.id(), "");
            Bar bar = group.isEmpty() ? null : ofGroup.get(group);
            if (bar == null || bar.start != row.start() || bar.end != row.end()) {
                bar = new Bar(bars.size(), machine, row, group);
                bars.add(bar);
                ofGroup.put(group, bar);
            }
            bar.members.add(row);
            barOf.put(row.id(), bar);
        }
    }

    private List<Span> breaksOf(WorkingTime calendar) {
        List<Span> spans = new ArrayList<>();
        for (long from = calendar.nextBreak(0); from < horizon; ) {
            if (spans.size() * (long) problem.machines().size() > MOST_BREAKS) {
                return List.of();
            }
            long to = Math.min(horizon, calendar.nextWorking(from));
            spans.add(new Span(from, to));
            from = to < horizon ? calendar.nextBreak(to) : horizon;
        }
        return spans;
    }

    private void explain(ScheduleAnalysis analysis) {
        for (Bar bar : bars) {
            Wait wait =
                    analysis.waitOf(bar.members.get(0).job(), bar.members.get(0).operation());
            bar.cause = wait.cause();
            bar.waitedFor = wait.after()
                    .map(row -> requireNonNull(barOf.get(row.id())).number)
                    .orElse(-1);
            bar.setup = wait.setup();
            if (bar.setup > 0) {
                Bar before = bar.number > 0 ? bars.get(bar.number - 1) : bar;
                bar.setupStart = latestSetupStart(
                        bar, before.number < bar.number && before.machine == bar.machine ? before.end : 0);
            }
        }
        analysis.criticalChain()
                .forEach(wait -> requireNonNull(barOf.get(wait.operation().id())).critical = true);
    }

    /** A schedule does not say when a setup is done, so it is drawn as late as it can be. */
    private long latestSetupStart(Bar bar, long free) {
        WorkingTime calendar = problem.graph().rules().workingTime(bar.machine);
        long early = free;
        long late = bar.start;
        while (early < late) {
            long middle = early + (late - early + 1) / 2;
            if (calendar.between(middle, bar.start) >= bar.setup) {
                early = middle;
            } else {
                late = middle - 1;
            }
        }
        return early;
    }

    int jobOf(Assignment row) {
        return requireNonNull(jobNumbers.get(row.job()));
    }

    long completion(Job job) {
        return figures.schedule
                .assignment(
                        job.id(),
                        job.operations().get(job.operations().size() - 1).id())
                .end();
    }
}
