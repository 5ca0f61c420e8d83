package io.github.gjsp.question;

import io.github.gjsp.changes.EarlierPlan;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.internal.Ways;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.Routing;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.Ids;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.timetable.OrderPlacer;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.TimetableTimes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The running plan as it stands now: as it is if it still keeps every rule, and else slid as little as it must. The jobs of an enquiry are left out. Nobody changes it. */
final class StandingPlan {
    final Problem problem;
    final TaskGraph graph;
    final Ids ids;
    final Chromosome staffed;

    /** The enquiry's jobs, and their tasks. */
    final int[] enquiry;

    final BitSet lacking = new BitSet();

    final List<Assignment> running;

    /** What had to be changed of the running plan. */
    final List<Message> assumptions;

    final long[] starts;
    final long[] ends;

    /** Its batches and single tasks, fixed ones too, in the order in which they run. */
    final List<int[]> slots = new ArrayList<>();

    /** With rows for the enquiry that mean nothing. */
    private final Schedule rows;

    StandingPlan(Problem problem, List<Assignment> running, Set<String> jobs) {
        this.problem = problem;
        this.running = running;
        Problem form = Routing.of(problem).withOpenRoutes();
        graph = form.graph();
        ids = new Ids(form);
        enquiry = IntStream.range(0, graph.jobCount())
                .filter(job -> jobs.contains(problem.jobs().get(job).id()))
                .toArray();
        IntStream.of(enquiry).flatMap(job -> Graphs.route(graph, job)).forEach(lacking::set);
        requireThatNoneWaitsFor(jobs);
        Map<OperationId, Assignment> planned = new HashMap<>();
        running.stream().filter(row -> !jobs.contains(row.job())).forEach(row -> planned.put(row.id(), row));
        List<Assignment> slid = slid(running, jobs);
        List<Assignment> kept = slid.stream()
                .map(row -> Optional.ofNullable(planned.get(row.id()))
                        .filter(old -> !graph.rules().isFixed(ids.task(row.id())) || hasOnePlace(old, row))
                        .orElse(row))
                .toList();
        boolean isKept = kept.equals(slid) || isFeasible(kept, jobs);
        List<String> unplanned = slid.stream()
                .filter(row -> !jobs.contains(row.job()) && !planned.containsKey(row.id()))
                .map(Assignment::job)
                .distinct()
                .toList();
        assumptions = Stream.concat(
                        Stream.of(Message.of("question.planHasSlid")).filter(any -> !isKept),
                        Stream.of(Message.of("question.putAtTheEnd").with("jobs", unplanned))
                                .filter(any -> !unplanned.isEmpty()))
                .toList();
        rows = Schedule.of(form, isKept ? kept : slid);
        staffed = Chromosome.of(rows);
        starts = new long[graph.taskCount()];
        ends = new long[starts.length];
        for (Assignment row : rows.assignments()) {
            starts[ids.task(row.id())] = row.start();
            ends[ids.task(row.id())] = row.end();
        }
        gatherSlots();
    }

    private static boolean hasOnePlace(Assignment one, Assignment other) {
        return one.machine().equals(other.machine()) && one.start() == other.start() && one.end() == other.end();
    }

    private boolean isFeasible(List<Assignment> all, Set<String> jobs) {
        return all.stream().allMatch(this::hasAnOption)
                && ScheduleChecker.faults(
                                PlanRows.withoutJobs(problem, jobs),
                                all.stream()
                                        .filter(row -> !jobs.contains(row.job()))
                                        .toList())
                        .isEmpty();
    }

    private boolean hasAnOption(Assignment row) {
        return graph.optionOn(ids.task(row.id()), ids.machine(row.machine())) >= 0;
    }

    private void requireThatNoneWaitsFor(Set<String> jobs) {
        for (int task = 0; !jobs.isEmpty() && task < graph.taskCount(); task++) {
            boolean waits = lacking.get(task)
                    || IntStream.of(JobArcs.of(graph).predecessors[task]).anyMatch(lacking::get);
            for (int member = 0; waits && member < graph.memberCount(task); member++) {
                if (!jobs.contains(ids.member(task, member).job())) {
                    throw new BadArgument(
                            Message.of("question.waitsForEnquiry").with("operation", ids.member(task, member)));
                }
            }
        }
    }

    /** All of the problem, with the enquiry last. */
    private List<Assignment> slid(List<Assignment> running, Set<String> jobs) {
        Problem routed = PlanRows.along(problem, running);
        EarlierPlan earlier = new EarlierPlan(routed, running);
        BitSet first = earlier.settled();
        IntStream.of(enquiry)
                .flatMap(job -> Graphs.route(routed.graph(), job))
                .filter(task -> !routed.graph().rules().isFixed(task))
                .forEach(first::clear);
        Timetable table = new Timetable(routed.graph());
        OrderPlacer placer = new OrderPlacer(table, false);
        placer.holdUntil(earlier.starts);
        Chromosome order = earlier.withOthersLast(first);
        if (table.links.hasTies && !jobs.isEmpty()) {
            // Tied tasks take any gap, where they would change the others' changeovers.
            placer.placeAll(order);
            long lastEnd = LongStream.of(table.end).max().orElse(0);
            long[] entries = earlier.starts.clone();
            IntStream.of(enquiry)
                    .flatMap(job -> Graphs.route(routed.graph(), job))
                    .forEach(task -> entries[task] = lastEnd);
            placer.holdUntil(entries);
        }
        placer.placeAll(order);
        return new TimetableTimes(table)
                .toChromosome()
                .toSchedule(routed, table.start)
                .assignments();
    }

    private void gatherSlots() {
        BitSet leftOut = Ways.leftOut(staffed);
        Map<List<Long>, List<Integer>> gathered = new LinkedHashMap<>();
        for (int task : staffed.order()) {
            if (!leftOut.get(task) && (!lacking.get(task) || graph.rules().isFixed(task))) {
                boolean isInBatch = graph.resources().room(staffed.machineOf(task)) > 0 && ends[task] > starts[task];
                List<Long> key =
                        isInBatch ? List.of((long) staffed.machineOf(task), starts[task]) : List.of((long) task);
                // A batch comes where its last member does, after all that they wait for.
                List<Integer> members = Objects.requireNonNullElseGet(gathered.remove(key), ArrayList::new);
                members.add(task);
                gathered.put(key, members);
            }
        }
        gathered.values()
                .forEach(members ->
                        slots.add(members.stream().mapToInt(task -> task).toArray()));
    }

    /** Of each job but the enquiry's. */
    Map<String, Long> completions() {
        Map<String, Long> completions = JobChange.completions(rows);
        IntStream.of(enquiry)
                .forEach(job -> completions.remove(problem.jobs().get(job).id()));
        return completions;
    }
}
