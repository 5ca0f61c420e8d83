package io.github.gjsp.replay;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.changes.Batches;
import io.github.gjsp.changes.EarlierPlan;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.problem.internal.Link;
import io.github.gjsp.problem.internal.Links;
import io.github.gjsp.problem.internal.Modes;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.support.Ids;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.timetable.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running plan, task by task of a problem. */
final class PlanTasks {
    final Problem problem;
    final TaskGraph graph;
    final FloorRules rules;
    final Ids ids;
    final Crews crews;
    final Handovers handovers = new Handovers(this);

    /** Null for a task that the plan lacks, or whose members it does not run together. */
    private final @Nullable Assignment[] rows;

    private final Map<OperationId, Assignment> byId = new LinkedHashMap<>();
    private final TimeWording words;

    /** The pins whose time has come. */
    private final BitSet duePins = new BitSet();

    PlanTasks(Problem problem, Draft draft, Collection<Assignment> plan) {
        this.problem = problem;
        graph = problem.graph();
        rules = graph.rules();
        ids = new Ids(problem);
        words = new TimeWording(problem.clock());
        plan.forEach(row -> byId.put(row.id(), row));
        rows = new Assignment[graph.taskCount()];
        for (int task = 0; task < rows.length; task++) {
            Assignment first = byId.get(ids.member(task, 0));
            boolean usable = first != null
                    && first.start() >= 0
                    && first.end() >= first.start()
                    && first.end() <= Problem.MAX_TIME
                    && members(task)
                            .map(byId::get)
                            .allMatch(row -> row != null
                                    && row.start() == first.start()
                                    && row.machine().equals(first.machine()));
            rows[task] = usable ? first : null;
        }
        crews = new Crews(this, draft);
    }

    @Nullable
    Assignment row(int task) {
        return rows[task];
    }

    /** What the plan said of each member, whether or not it is usable. */
    Stream<Assignment> statedRows(int task) {
        return members(task).map(byId::get).filter(Objects::nonNull);
    }

    /** Takes a row's machine and start for the plan's, and its resources if it names any. */
    void replace(int task, FixedOperation row) {
        Assignment old = rows[task];
        rows[task] = Assignment.of(
                        row.id().job(),
                        row.id().operation(),
                        row.machine(),
                        row.start(),
                        row.end().orElse(row.start() + graph.shortestDuration(task)))
                .with(
                        row.resources().isEmpty()
                                        && old != null
                                        && old.machine().equals(row.machine())
                                ? old.resources()
                                : row.resources())
                .withHandovers(row.handovers());
    }

    /** The same for a pin whose time has come, to which the work that the plan has in its way gives way. */
    void replaceByPin(int task, FixedOperation pin) {
        replace(task, pin);
        duePins.set(task);
    }

    boolean isBatchMachine(int machine) {
        return machine >= 0 && graph.resources().room(machine) > 0;
    }

    /** What the tasks of one batch have in common, and no other task. */
    List<Long> slotKey(int task, int machine, long start, boolean takesTime) {
        return isBatchMachine(machine) && takesTime ? List.of((long) machine, start) : List.of((long) task);
    }

    boolean isPausable(List<Integer> tasks) {
        return tasks.stream().allMatch(rules::isPausable);
    }

    /** For each task, its planned machine, or -1. */
    private int[] machines() {
        return Arrays.stream(rows)
                .mapToInt(row -> row == null ? -1 : ids.machine(row.machine()))
                .toArray();
    }

    /** For each task, the batch that it is planned in, or {@link Batches#NONE}. */
    int[] batches() {
        int[] machines = machines();
        long[] starts = new long[rows.length];
        for (int task = 0; task < rows.length; task++) {
            Assignment row = rows[task];
            starts[task] = row == null ? 0 : row.start();
            machines[task] = row == null || row.end() == row.start() || rules.isFixed(task) ? -1 : machines[task];
        }
        return Batches.byStart(graph, machines, starts);
    }

    /** The plan's order, with the tasks of each batch together as one slot. */
    List<List<Integer>> slots() {
        int[] order = order();
        int[] batch = batches();
        Batches.gather(graph, order, machines(), batch);
        List<List<Integer>> slots = new ArrayList<>();
        List<Integer> last = new ArrayList<>();
        for (int task : order) {
            if (last.isEmpty()
                    || batch[task] == Batches.NONE
                    || batch[task] != batch[last.get(0)]
                    || predecessors(task).anyMatch(last::contains)) {
                last = new ArrayList<>(1);
                slots.add(last);
            }
            last.add(task);
        }
        return slots;
    }

    /** Whether a task may start before a predecessor has ended, on whichever of their machines they run. */
    boolean mayOverlap(int before, int task) {
        return Links.of(graph).mayOverlap(before, task)
                && IntStream.of(before, task)
                        .allMatch(each -> graph.shortestDuration(each) > 0
                                && IntStream.range(0, graph.optionCount(each))
                                        .noneMatch(option -> isBatchMachine(graph.machine(each, option))));
    }

    /** When a task is ready on a machine. The plan knows best when a first lot is done, with all the pauses of its crew. */
    long ready(int task, int machine, Timing timing) {
        long ready = timing.links.areListed ? timing.release[task] : timing.ready(task);
        for (Link link : timing.links.into(task)) {
            Assignment before = rows[link.before()];
            Assignment own = rows[task];
            boolean isAsPlanned = link.firstLot() > 0
                    && before != null
                    && own != null
                    && own.start() >= before.start()
                    && own.start() < before.end()
                    && before.start() == timing.start[link.before()]
                    && timing.end[link.before()] > before.start()
                    && mayOverlap(link.before(), task);
            ready = Math.max(
                    ready,
                    isAsPlanned
                            ? Math.min(requireNonNull(own).start(), timing.readyBy(link, machine))
                            : timing.readyBy(link, machine));
        }
        return ready;
    }

    IntStream predecessors(int task) {
        return Arrays.stream(JobArcs.of(graph).predecessors[task]);
    }

    /** The task's option on its planned machine, or -1. */
    int option(int task) {
        Assignment row = rows[task];
        return row == null ? -1 : graph.optionOn(task, ids.machine(row.machine()));
    }

    /** The tasks in the plan's order, as far as their routes allow. */
    private int[] order() {
        List<Assignment> usable = new ArrayList<>();
        for (Assignment stated : byId.values()) {
            int task = ids.task(stated.id());
            if (task >= 0 && rows[task] != null) {
                usable.add(duePins.get(task) ? aheadOfItsRivals(requireNonNull(rows[task])) : rows[task]);
            }
        }
        Arrays.stream(rows)
                .filter(row -> row != null && !byId.containsKey(row.id()))
                .forEach(usable::add);
        return new EarlierPlan(problem, usable).order();
    }

    /** A row that sorts before those which have not ended when a pin is to start, and hold its machine or one of its resources. */
    private Assignment aheadOfItsRivals(Assignment pin) {
        boolean hasMoved = statedRows(ids.task(pin.id()))
                .noneMatch(row -> row.start() == pin.start() && row.machine().equals(pin.machine()));
        return IntStream.range(0, hasMoved ? rows.length : 0)
                .filter(task -> !duePins.get(task))
                .mapToObj(task -> rows[task])
                .filter(row -> row != null
                        && row.start() <= pin.start()
                        && row.end() > pin.start()
                        && (row.machine().equals(pin.machine())
                                || !Collections.disjoint(row.resources(), pin.resources())))
                .map(Assignment::start)
                .min(Long::compare)
                .map(first -> Assignment.of(pin.job(), pin.operation(), pin.machine(), first, first))
                .orElse(pin);
    }

    Stream<OperationId> members(int task) {
        return IntStream.range(0, graph.memberCount(task)).mapToObj(member -> ids.member(task, member));
    }

    /** A fixed row for each member, so that the task stays fixed if one of their jobs goes. */
    Stream<FixedOperation> fixedRows(int task, int machine, long start, OptionalLong end, FixedOperation.Mark mark) {
        return members(task)
                .map(id -> FixedOperation.of(id, machineId(machine), start, end, mark)
                        .with(crews.ids(task))
                        .withHandovers(handovers.made(task))
                        .withMode(mode(task, machine)));
    }

    /** The problem has only the planned or reported mode on a machine; where there is none, the shortest counts. */
    Optional<String> mode(int task, int machine) {
        int option = machine < 0 ? -1 : graph.optionOn(task, machine);
        return option < 0 ? Optional.empty() : Modes.name(graph, task, option);
    }

    String machineId(int machine) {
        return problem.machines().get(machine).id();
    }

    Message name(int task) {
        return graph.memberCount(task) == 1
                ? Message.of("name.task").with("operation", ids.member(task, 0))
                : Message.of("name.members")
                        .with(
                                "combined",
                                problem.combinedOperations().stream()
                                        .filter(group -> group.members().contains(ids.member(task, 0)))
                                        .findFirst()
                                        .orElseThrow()
                                        .id())
                        .with("members", members(task).toList());
    }

    Word moment(long tick) {
        return words.moment(tick);
    }

    /** The first downtime that takes working time from a span of a machine. */
    Optional<Span> downtimeIn(int machine, long from, long to) {
        WorkingTime calendar = rules.workingTime(machine);
        if (calendar.between(from, to) == to - from) {
            return Optional.empty();
        }
        return problem.machines().get(machine).downtime().stream()
                .filter(span -> Math.max(span.from(), from) < Math.min(span.to(), to))
                .min(Comparator.comparingLong(Span::from));
    }

    /** The warning for a timed pin that does not lie in its machine's working time. One that may pause need only start in it. */
    Optional<Message> outsideWorkingTime(int task, int machine, Timing timing, boolean runsOn) {
        long start = timing.start[task];
        long end = rules.isPausable(task) ? Math.min(start + 1, timing.end[task]) : timing.end[task];
        return downtimeIn(machine, start, runsOn ? end : timing.end[task])
                .map(span -> Message.of("replan.pinInDowntime")
                        .with("task", name(task))
                        .with("start", moment(start))
                        .with("machine", machineId(machine))
                        .with("from", moment(span.from())))
                .or(() -> rules.workingTime(machine).between(start, end) == end - start
                        ? Optional.empty()
                        : Optional.of(Message.of("replan.pinOutsideShifts")
                                .with("task", name(task))
                                .with("start", moment(start))
                                .with("machine", machineId(machine))));
    }

    /** When a predecessor, by its index, lets a pin start. A lag that the running plan did not keep between the two is not held against them now. */
    long readyForPin(int task, int index, Timing timing) {
        int before = graph.predecessor(task, index);
        boolean isAsPlanned = statedRows(before).anyMatch(row -> row.end() >= timing.end[before])
                && statedRows(task)
                        .anyMatch(
                                row -> row.start() == requireNonNull(rows[task]).start());
        if (!timing.links.areListed) {
            return timing.end[before] + (isAsPlanned ? 0 : rules.lag(task, index));
        }
        Assignment pin = requireNonNull(rows[task]);
        boolean overlaps = mayOverlap(before, task)
                && pin.end() > pin.start()
                && !isBatchMachine(ids.machine(pin.machine()))
                && !isBatchMachine(timing.machine[before]);
        long ready = Stream.of(timing.links.into(task))
                .filter(link -> link.before() == before)
                .mapToLong(link -> timing.readyBy(link, ids.machine(pin.machine())))
                .max()
                .orElse(0);
        return Math.max(overlaps ? timing.start[before] : timing.end[before], isAsPlanned ? 0 : ready);
    }
}
