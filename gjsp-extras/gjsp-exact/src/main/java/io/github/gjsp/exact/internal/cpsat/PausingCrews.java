package io.github.gjsp.exact.internal.cpsat;

import io.github.gjsp.exact.internal.Refusals;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The choices of resources that decide when a pausing task works, and the stretches in which it does with each. */
final class PausingCrews {
    private static final int MOST_CREWS_OF_A_TASK = 1_000;
    private static final int MOST_CHANGES = 2_000_000;

    private final TaskGraph graph;
    private final MachineOptions options;
    private int changesLeft = MOST_CHANGES;

    /** One of the resources that can meet a task's need, by the indices of both. */
    record Pick(int index, TaskNeed need, int choice) {}

    /** A pick for each need that sets the duration or can interrupt the work. */
    record Crew(MachineOptions.Choice choice, List<Pick> picks) {
        long duration() {
            return picks.stream()
                    .mapToLong(pick -> pick.need().duration(pick.choice()))
                    .reduce(choice.duration(), Math::max);
        }
    }

    PausingCrews(TaskGraph graph, MachineOptions options) {
        this.graph = graph;
        this.options = options;
    }

    List<Crew> of(MachineOptions.Choice choice) {
        List<List<Pick>> crews = List.of(List.of());
        for (int index = 0; index < choice.needs().size(); index++) {
            TaskNeed need = choice.needs().get(index);
            if (need.setsDuration() || options.canInterrupt(need)) {
                if ((long) crews.size() * need.choiceCount() > MOST_CREWS_OF_A_TASK) {
                    throw Refusals.refusal(Message.of("exact.manyCrews")
                            .with("task", graph.describe(choice.task()))
                            .with("limit", MOST_CREWS_OF_A_TASK));
                }
                crews = withEachPick(crews, index, need);
            }
        }
        return crews.stream().map(picks -> new Crew(choice, picks)).toList();
    }

    private static List<List<Pick>> withEachPick(List<List<Pick>> crews, int index, TaskNeed need) {
        List<List<Pick>> longer = new ArrayList<>();
        for (List<Pick> crew : crews) {
            IntStream.range(0, need.choiceCount()).forEach(choice -> {
                List<Pick> picks = new ArrayList<>(crew);
                picks.add(new Pick(index, need, choice));
                longer.add(picks);
            });
        }
        return longer;
    }

    /** The longest spans of {@code [from, to)} in which the machine works and the whole crew is there. */
    List<Span> stretches(Crew crew, long from, long to) {
        WorkingTime machine = graph.rules().workingTime(crew.choice().machine());
        List<Span> stretches = new ArrayList<>();
        for (long time = machine.nextWorking(from); time < to; ) {
            long until = Math.min(to, machine.nextBreak(time));
            boolean works = true;
            for (Pick pick : crew.picks()) {
                int resource = pick.need().resource(pick.choice());
                works &= graph.resources().unitsAt(resource, time) > 0;
                until = Math.min(until, graph.resources().nextChange(resource, time));
            }
            if (changesLeft-- == 0) {
                throw tooManyChanges(to, MOST_CHANGES);
            }
            if (works) {
                int last = stretches.size() - 1;
                boolean goesOn = last >= 0 && stretches.get(last).to() == time;
                stretches.add(new Span(goesOn ? stretches.remove(last).from() : time, until));
            }
            time = machine.nextWorking(until);
        }
        return stretches;
    }

    static UnsupportedProblemException tooManyChanges(long horizon, int most) {
        return Refusals.refusal(
                Message.of("exact.manyResourceShifts").with("horizon", horizon).with("most", most));
    }
}
