package io.github.gjsp.question;

import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.UnitSpan;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.problem.internal.Lengths;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.replay.CommonClock;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Picks the remedies for a job's greatest waits that are still to come, and tries each. */
final class Remedies {
    private static final long TOP_WEIGHT_FACTOR = 100;
    private static final int MOST_PARTNERS = 4;
    private static final long MOST_WEIGHT = 1_000_000;
    private static final Duration SHIFT = Duration.ofHours(8);

    private final Replan replan;
    private final Problem problem;
    private final Job job;
    private final List<Delay> waits;

    private record Idea(Remedy.Kind kind, Message words, Consumer<ProblemBuilder> change) {}

    /** The part of a stretch of the job, or of a partner, that still holds the job up. */
    private record Delay(JobTime.Kind kind, String name, Assignment operation, long from, long to) {}

    Remedies(Replan replan, Job job, ScheduleAnalysis analysis) {
        this.replan = replan;
        this.job = job;
        problem = replan.problem();
        waits = stretches(analysis, job.id(), problem.now(), Long.MAX_VALUE, MOST_PARTNERS)
                .toList();
    }

    /** Those of a job that lie in a span. What it waits for in a partner is that job's own time, through so many partners in turn. */
    private static Stream<Delay> stretches(ScheduleAnalysis analysis, String id, long from, long to, int partners) {
        return analysis.timeOf(id).stretches().stream()
                .filter(each -> each.to() > from && each.from() < to)
                .map(each -> new Delay(
                        each.kind(),
                        each.name(),
                        each.operation(),
                        Math.max(from, each.from()),
                        Math.min(to, each.to())))
                .flatMap(each -> each.kind() == JobTime.Kind.PARTNER && partners > 0
                        ? stretches(analysis, each.name(), each.from(), each.to(), partners - 1)
                        : Stream.of(each));
    }

    List<Remedy> tried(Solver solver, Settings settings, Schedule without) {
        return Stream.of(
                        greatest(JobTime.Kind.CALENDAR).flatMap(this::overtime).findFirst(),
                        greatest(JobTime.Kind.MACHINE).map(this::machine).findFirst(),
                        greatest(JobTime.Kind.RESOURCE).map(this::resource).findFirst(),
                        priority())
                .flatMap(Optional::stream)
                .map(idea -> {
                    Schedule plan = replan.withChange(idea.change)
                            .solve(solver, settings)
                            .schedule();
                    return new Remedy(
                            idea.kind,
                            idea.words,
                            idea.change,
                            Proposal.instead(without, plan),
                            PlanRows.completion(plan, job.id()));
                })
                .sorted(Comparator.comparingLong(Remedy::completion))
                .toList();
    }

    /** The waits of a kind: those for whatever it waits for longest come first, in the order of time. */
    private Stream<Delay> greatest(JobTime.Kind kind) {
        List<Delay> own =
                waits.stream().filter(stretch -> stretch.kind() == kind).toList();
        Map<String, Long> sums = own.stream()
                .collect(Collectors.groupingBy(
                        Delay::name, Collectors.summingLong(stretch -> stretch.to() - stretch.from())));
        return own.stream().sorted(Comparator.comparingLong(stretch -> -sums.getOrDefault(stretch.name(), 0L)));
    }

    /** For the machine of the operation that waits, and for those who do it. Overtime does not end a downtime. */
    private Stream<Idea> overtime(Delay closed) {
        Assignment row = closed.operation();
        Machine machine = machine(row.machine());
        List<Resource> people = problem.resources().stream()
                .filter(each -> each.shiftPeriod().isPresent()
                        && (row.resources().contains(each.id()) || each.id().equals(closed.name())))
                .toList();
        long from = closed.from();
        long longestShift = LongStream.concat(
                        machine.shifts().stream()
                                .flatMap(shifts -> shifts.open().stream())
                                .mapToLong(span -> span.to() - span.from()),
                        people.stream()
                                .flatMap(each -> each.shifts().stream())
                                .mapToLong(span -> span.to() - span.from()))
                .max()
                .orElse(0);
        long to = Math.min(
                closed.to(),
                from
                        + Math.min(
                                longestShift,
                                problem.clock()
                                        .map(clock -> Lengths.ticksUp(clock, SHIFT))
                                        .orElse(longestShift)));
        boolean isDown = machine.downtime().stream().anyMatch(span -> span.from() <= from && from < span.to())
                || people.stream()
                        .filter(each -> each.id().equals(closed.name()))
                        .flatMap(each -> each.downtime().stream())
                        .anyMatch(span -> span.from() <= from && from < span.to());
        if (isDown || to == from) {
            return Stream.empty();
        }
        TimeWording words = TimeWording.of(problem);
        List<String> owners = Stream.concat(
                        machine.shifts().map(any -> machine.id()).stream(),
                        people.stream().map(Resource::id))
                .toList();
        return Stream.of(new Idea(
                Remedy.Kind.OVERTIME,
                Message.of("question.overtime")
                        .with("names", owners)
                        .with("from", words.moment(from))
                        .with("to", words.moment(to)),
                builder -> {
                    // The replan's problem may have a finer clock than the one that is changed.
                    CommonClock clock = new CommonClock(Draft.of(builder).clock(), problem.clock(), new long[0]);
                    long first = clock.ofPlan(from);
                    long last = Math.max(first + 1, clock.ofPlan(to));
                    machine.shifts()
                            .ifPresent(any -> builder.editMachine(machine.id(), each -> each.overtime(first, last)));
                    people.forEach(person ->
                            builder.editResource(person.id(), each -> each.overtime(UnitSpan.of(first, last))));
                }));
    }

    private Machine machine(String id) {
        return problem.machines().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** It is named and listed as if a workbook's count were raised, so that the search is the very one that the planner gets. */
    private Idea machine(Delay wait) {
        Set<String> taken = Stream.concat(
                        problem.machines().stream().map(Machine::id),
                        problem.resources().stream().map(Resource::id))
                .collect(Collectors.toSet());
        String kind = wait.name().replaceFirst(" \\d+$", "");
        String copy = IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> kind + " " + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
        String last = problem.machines().stream()
                .map(Machine::id)
                .dropWhile(id -> !id.equals(wait.name()))
                .takeWhile(id -> id.replaceFirst(" \\d+$", "").equals(kind))
                .reduce((first, second) -> second)
                .orElseThrow();
        return new Idea(
                Remedy.Kind.MACHINE,
                Message.of("question.oneMoreMachine")
                        .with("machine", wait.name())
                        .with("copy", copy)
                        .with("after", last),
                builder -> Draft.listAfter(builder.copyMachine(wait.name(), copy), copy, last));
    }

    private Idea resource(Delay wait) {
        return new Idea(
                Remedy.Kind.RESOURCE, Message.of("question.oneMoreResource").with("resource", wait.name()), builder -> {
                    Resource stated = Draft.of(builder).resources().stream()
                            .filter(each -> each.id().equals(wait.name()))
                            .findFirst()
                            .orElseThrow();
                    builder.editResource(stated.id(), more -> {
                        more.capacity(Math.min(Resource.MAX_UNITS, stated.capacity() + 1));
                        stated.shiftPeriod()
                                .ifPresent(period -> more.shifts(
                                        period,
                                        stated.shifts().stream()
                                                .map(span -> span.units().orElse(0) > 0
                                                        ? UnitSpan.of(
                                                                span.from(),
                                                                span.to(),
                                                                span.units().getAsInt() + 1)
                                                        : span)
                                                .toList()));
                    });
                });
    }

    /** Only where the objective weighs jobs, and others are in its way. */
    private Optional<Idea> priority() {
        boolean counts = Stream.of(Term.TARDINESS, Term.TARDY_JOBS, Term.FLOW_TIME)
                .anyMatch(term -> problem.objective().getOrDefault(term, 0L) > 0
                        && (term == Term.FLOW_TIME || job.due().isPresent()));
        long weight = Math.min(
                MOST_WEIGHT,
                TOP_WEIGHT_FACTOR
                        * problem.jobs().stream().mapToLong(Job::weight).reduce(1, Math::max));
        List<String> lots = problem.jobs().stream()
                .filter(each -> each.equals(job)
                        || (job.order().isPresent() && each.order().equals(job.order())))
                .map(Job::id)
                .toList();
        return Optional.of(new Idea(
                        Remedy.Kind.PRIORITY,
                        Message.of("question.topPriority")
                                .with("job", job.order().orElse(job.id()))
                                .with("weight", weight),
                        builder -> lots.forEach(lot -> builder.editJob(lot, each -> each.weight(weight)))))
                .filter(idea -> counts
                        && weight > job.weight()
                        && waits.stream()
                                .anyMatch(wait -> wait.kind() != JobTime.Kind.WORK && wait.kind() != JobTime.Kind.LAG));
    }
}
