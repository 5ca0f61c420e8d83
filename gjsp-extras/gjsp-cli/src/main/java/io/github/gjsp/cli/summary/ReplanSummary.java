package io.github.gjsp.cli.summary;

import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a replan adds to the summary: the past that it assumed, and what changes. */
public final class ReplanSummary {
    private static final int LINES_SHOWN = 10;

    private ReplanSummary() {}

    /** How many fixed rows there are of each kind. */
    record Past(long assumed, long reported, long pinned) {
        static Past of(Problem problem) {
            List<FixedOperation> past = problem.fixed().stream()
                    .filter(row -> row.start() <= problem.now() && row.mark() != FixedOperation.Mark.PINNED)
                    .toList();
            long reported = past.stream().filter(row -> row.mark().isReported()).count();
            return new Past(
                    past.size() - reported,
                    reported,
                    problem.fixed().stream()
                            .filter(row -> row.mark() == FixedOperation.Mark.PINNED)
                            .count());
        }
    }

    public static void print(Lines out, Replan replan, Result result) {
        Problem problem = replan.problem();
        TimeWording times = TimeWording.of(problem);
        Past past = Past.of(problem);
        out.print(Message.of("summary.now")
                .with("time", times.moment(problem.now()))
                .with("assumed", past.assumed)
                .with("reported", past.reported)
                .with("pinned", past.pinned));
        replan.plannedAgainMessages()
                .forEach((id, reason) -> out.print(result.schedule()
                        .find(id.job(), id.operation())
                        .map(row -> Message.of("summary.restarted")
                                .with("operation", id)
                                .with("start", times.moment(row.start()))
                                .with("end", times.moment(row.end()))
                                .with("place", withResources(row))
                                .with("reason", reason))
                        .orElseGet(() -> Message.of("summary.givenUp")
                                .with("operation", id)
                                .with("reason", reason))));
        if (replan.plannedAgainMessages().values().stream()
                .anyMatch(reason -> reason.code().matches("reason\\.(downtimeOf|stoppedBy)Resource"))) {
            Summary.printHint(out, Message.of("summary.tryHandOver"));
        }
        print(out, replan.runningRows(), result);
    }

    public static void print(Lines out, List<Assignment> earlier, Result result) {
        print(
                out,
                PlanChanges.between(earlier, result.schedule()),
                result.passedOver()
                        .map(better -> Message.of("summary.wouldGain")
                                .with(
                                        "changes",
                                        Counts.changes(PlanChanges.between(earlier, better.schedule())
                                                .changed()
                                                .size()))
                                .with("gain", gain(result, better)))
                        .orElse(Messages.NOTHING));
    }

    public static void print(Lines out, PlanChanges changes, Message remark) {
        TimeWording times = TimeWording.of(changes.schedule().problem());
        long furthest = changes.slid().stream()
                .mapToLong(move -> Math.abs(move.shift()))
                .max()
                .orElse(0);
        List<Message> counts =
                new ArrayList<>(List.of(Counts.changes(changes.changed().size())));
        addIfAny(
                counts,
                changes.rerouted(),
                Message.of("summary.rerouted")
                        .with("jobs", Counts.jobs(changes.rerouted().size())));
        counts.add(Message.of("summary.slid")
                .with("count", changes.slid().size())
                .with(
                        "length",
                        furthest > 0
                                ? Message.of("summary.byUpTo").with("length", times.length(furthest))
                                : Messages.NOTHING));
        addIfAny(
                counts,
                changes.pinned(),
                Message.of("summary.movedByPin").with("count", changes.pinned().size()));
        addIfAny(
                counts,
                changes.added(),
                Message.of("summary.added").with("count", changes.added().size()));
        addIfAny(
                counts,
                changes.removed(),
                Message.of("summary.removed").with("count", changes.removed().size()));
        out.print(Message.of("summary.allChanges").with("counts", counts).with("remark", remark));
        changes.rerouted().stream()
                .limit(LINES_SHOWN)
                .forEach(change -> out.under(Message.of("summary.newRoute")
                        .with("job", change.job())
                        .with("after", change.after())
                        .with("before", change.before())));
        Stream.concat(changes.pinned().stream(), changes.changed().stream().limit(LINES_SHOWN))
                .forEach(move -> out.under(Message.of("summary.change")
                        .with("operation", move.after().id())
                        .with("from", place(move, move.before()))
                        .with("before", times.moment(move.before().start()))
                        .with("to", place(move, move.after()))
                        .with("after", times.moment(move.after().start()))));
        if (changes.changed().size() > LINES_SHOWN) {
            out.under(Message.of("summary.moreChanges")
                    .with("count", changes.changed().size() - LINES_SHOWN));
        }
    }

    private static void addIfAny(List<Message> counts, List<?> items, Message count) {
        if (!items.isEmpty()) {
            counts.add(count);
        }
    }

    private static Message place(PlanChanges.Move move, Assignment row) {
        Message place = move.changesResources() ? withResources(row) : Messages.verbatim(row.machine());
        return row.mode()
                .map(mode -> Message.of("summary.inMode").with("place", place).with("mode", mode))
                .orElse(place);
    }

    public static Message withResources(Assignment row) {
        return row.resources().isEmpty()
                ? Messages.verbatim(row.machine())
                : Message.of("summary.withResources")
                        .with("machine", row.machine())
                        .with("resources", row.resources());
    }

    private static Message gain(Result result, Result better) {
        Problem problem = result.schedule().problem();
        TimeWording times = TimeWording.of(problem);
        List<Message> gains = new ArrayList<>();
        for (Term term : problem.objective().keySet()) {
            long saved = result.schedule().value(term) - better.schedule().value(term);
            if (saved > 0) {
                gains.add(
                        term == Term.MAKESPAN
                                ? Message.of("summary.endSooner").with("length", times.length(saved))
                                : Message.of("summary.haveLess")
                                        .with(
                                                "amount",
                                                ObjectiveWording.isTime(term)
                                                        ? times.length(saved)
                                                        : Long.toString(saved))
                                        .with("term", ObjectiveWording.nameOf(term)));
            }
        }
        int last = gains.size() - 1;
        return last < 1
                ? gains.stream().findFirst().orElse(Messages.NOTHING)
                : Message.of("summary.and")
                        .with("first", gains.subList(0, last))
                        .with("last", gains.get(last));
    }
}
