package io.github.gjsp.question;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.support.TaskNeeds;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.Timing;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a task cannot start at a time, in a timetable that has only the work which stays. */
record MoveObstacle(Timetable table, StandingPlan plan, OperationId id, int machine, long time) {
    private record Cause(MoveRefusedException.Reason reason, Message words) {}

    /** The starts that work are {@link WorkingTime#NEVER} where there is none. */
    MoveRefusedException refusal(int[] options, long earlier, long later) {
        Cause cause = options.length == 0
                ? new Cause(
                        MoveRefusedException.Reason.MACHINE,
                        Message.of("question.otherMachines").with("machines", machines()))
                : inItsJobs().or(() -> onTheMachine(options[0])).orElseGet(() -> ofResources(options[0]));
        Message advice = earlier != WorkingTime.NEVER && later != WorkingTime.NEVER
                ? Message.of("question.nearestAndLater")
                        .with("time", moment(earlier))
                        .with("later", moment(later))
                : Math.min(earlier, later) == WorkingTime.NEVER
                        ? Message.of("question.noTimeWorks")
                        : Message.of("question.nearest").with("time", moment(Math.min(earlier, later)));
        return new MoveRefusedException(
                cause.reason,
                Message.of("question.cannotMove")
                        .with("operation", id)
                        .with("machine", machineId(machine))
                        .with("time", moment(time))
                        .with("cause", cause.words)
                        .with("advice", advice),
                Math.min(earlier, later));
    }

    private int task() {
        return plan.ids.task(id);
    }

    private List<String> machines() {
        return IntStream.range(0, plan.graph.optionCount(task()))
                .mapToObj(option -> machineId(plan.graph.machine(task(), option)))
                .distinct()
                .toList();
    }

    private Optional<Cause> inItsJobs() {
        long release = plan.graph.rules().release(task());
        if (time < release && table.readyOn(task(), machine) == release) {
            return Optional.of(new Cause(
                    MoveRefusedException.Reason.RELEASE,
                    release == plan.problem.now()
                            ? Message.of("question.beforeNow").with("time", moment(release))
                            : Message.of("question.beforeRelease").with("time", moment(release))));
        }
        return time < table.readyOn(task(), machine) ? lastPredecessor() : Optional.empty();
    }

    private Optional<Cause> lastPredecessor() {
        return IntStream.of(table.arcs.predecessors[task()])
                .boxed()
                .max(Comparator.comparingLong(this::readyAfter))
                .map(before -> new Cause(
                        MoveRefusedException.Reason.PREDECESSOR,
                        Message.of("question.afterPredecessor")
                                .with("other", plan.ids.member(before, 0))
                                .with("end", moment(table.end[before]))
                                .with(
                                        "then",
                                        readyAfter(before) > table.end[before]
                                                ? Message.of("question.thenLag")
                                                        .with(
                                                                "length",
                                                                TimeWording.of(plan.problem)
                                                                        .length(readyAfter(before) - table.end[before]))
                                                : Messages.NOTHING)));
    }

    private long readyAfter(int before) {
        int[] all = table.arcs.predecessors[task()];
        return table.links.areListed
                ? Stream.of(table.links.into(task()))
                        .filter(link -> link.before() == before)
                        .mapToLong(link -> table.readyBy(link, machine))
                        .max()
                        .orElse(0)
                : table.end[before]
                        + IntStream.range(0, all.length)
                                .filter(index -> all[index] == before)
                                .mapToLong(index -> table.arcs.lags[task()][index])
                                .max()
                                .orElse(0);
    }

    private Optional<Cause> onTheMachine(int option) {
        int task = task();
        WorkingTime calendar = plan.graph.rules().workingTime(machine);
        if (table.nextStart(task, option, time) != time) {
            long closes = calendar.nextBreak(time);
            return Optional.of(new Cause(
                    MoveRefusedException.Reason.CALENDAR,
                    calendar.withoutDowntime().nextWorking(closes) == closes
                            ? Message.of("question.machineDown")
                                    .with("machine", machineId(machine))
                                    .with("time", moment(closes))
                            : closes == time
                                    ? Message.of("question.offShift").with("machine", machineId(machine))
                                    : Message.of("question.shiftEnds")
                                            .with("machine", machineId(machine))
                                            .with("time", moment(closes))));
        }
        long end = table.endFrom(task, option, time);
        int position = table.slotsBefore(machine, Math.max(end, time + 1));
        int before = table.nodeBefore(machine, position);
        int next = table.slotAt(machine, position);
        if (table.isTask(before) && table.end[before] > time) {
            return Optional.of(new Cause(
                    MoveRefusedException.Reason.OCCUPIED,
                    Message.of("question.occupied")
                            .with("other", plan.ids.member(before, 0))
                            .with("start", moment(table.start[before]))
                            .with("end", moment(table.end[before]))));
        }
        if (table.afterSetup(machine, before, task) > time
                || (next != Timing.NONE && !table.leavesRoom(machine, task, end, next))) {
            long length = table.afterSetup(machine, before, task) > time
                    ? table.setup(machine, before, task)
                    : table.setup(machine, task, next);
            return Optional.of(new Cause(
                    MoveRefusedException.Reason.SETUP,
                    Message.of("question.noTimeForSetup")
                            .with("length", TimeWording.of(plan.problem).length(length))));
        }
        return Optional.empty();
    }

    /** Where each need could be met by itself, it names them all. */
    private Cause ofResources(int option) {
        int task = task();
        List<TaskNeed> needs = List.of(TaskNeeds.of(plan.graph).of(task, option));
        List<TaskNeed> unmet = needs.stream()
                .filter(need ->
                        IntStream.range(0, need.choiceCount()).noneMatch(choice -> serves(option, need, choice)))
                .toList();
        int position = table.slotsBefore(machine, time + 1);
        boolean needsSetter = Staffing.of(plan.graph).setupNeeds(machine).length > 0
                && table.setup(machine, table.nodeBefore(machine, position), task)
                                + table.setup(machine, task, table.slotAt(machine, position))
                        > 0;
        if (unmet.isEmpty() && needsSetter) {
            return new Cause(MoveRefusedException.Reason.SETUP, Message.of("question.noSetter"));
        }
        boolean waitsForLots =
                Stream.of(table.links.into(task)).anyMatch(link -> table.end[link.before()] + link.lag() > time);
        Optional<Cause> inJob = unmet.isEmpty() && waitsForLots ? lastPredecessor() : Optional.empty();
        List<String> names = (unmet.isEmpty() ? needs : unmet.subList(0, 1))
                .stream()
                        .flatMap(need -> IntStream.range(0, need.choiceCount())
                                .mapToObj(choice -> plan.problem
                                        .resources()
                                        .get(need.resource(choice))
                                        .id()))
                        .distinct()
                        .toList();
        return inJob.orElse(
                names.isEmpty()
                        ? new Cause(MoveRefusedException.Reason.OCCUPIED, Message.of("question.stillHeld"))
                        : new Cause(
                                MoveRefusedException.Reason.RESOURCE,
                                Message.of("question.nobodyFree").with("resources", names)));
    }

    private boolean serves(int option, TaskNeed need, int choice) {
        SlotTiming timing = Staffing.of(plan.graph).newSlotTiming();
        timing.begin(machine);
        timing.addTask(plan.graph.duration(task(), option), plan.graph.rules().isPausable(task()));
        timing.choose(timing.addNeed(need, need.handover()), choice);
        return timing.nextStart(time, time + 1, table.loads) == time;
    }

    private String machineId(int number) {
        return plan.problem.machines().get(number).id();
    }

    private Word moment(long tick) {
        return TimeWording.of(plan.problem).moment(tick);
    }
}
