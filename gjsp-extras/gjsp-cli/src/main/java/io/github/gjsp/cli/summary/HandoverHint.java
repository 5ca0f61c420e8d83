package io.github.gjsp.cli.summary;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds work that pauses at a change of shift while a colleague could go on. */
final class HandoverHint {
    private HandoverHint() {}

    static Optional<Message> of(Schedule stated) {
        Schedule plan = PlanRows.routed(stated);
        Problem problem = plan.problem();
        TaskGraph graph = problem.graph();
        if (graph.resources().resourceCount() == 0 || !graph.rules().kinds().contains(FloorRules.Kind.PAUSES)) {
            return Optional.empty();
        }
        Chromosome chosen = Chromosome.of(plan);
        for (int task = 0; task < graph.taskCount(); task++) {
            Job job = problem.jobs().get(graph.job(task, 0));
            Assignment row = plan.assignment(
                    job.id(), job.operations().get(graph.step(task, 0)).id());
            for (int place = 0;
                    !graph.rules().isFixed(task) && place < graph.resources().needCount(task, chosen.optionOf(task));
                    place++) {
                TaskNeed need = graph.resources().need(task, chosen.optionOf(task), place);
                if (!need.handover()
                        && !need.setsDuration()
                        && need.heldFor() == TaskNeed.THROUGHOUT
                        && row.end() - row.start() > chosen.durationOf(task)) {
                    Optional<Message> hint = ofNeed(
                            plan,
                            row,
                            need,
                            chosen.resourceOf(task, place),
                            graph.rules().workingTime(chosen.machineOf(task)));
                    if (hint.isPresent()) {
                        return hint;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Message> ofNeed(
            Schedule plan, Assignment row, TaskNeed need, int holder, WorkingTime machine) {
        Problem problem = plan.problem();
        ResourceRules rules = problem.graph().resources();
        long leaves = LongStream.iterate(row.start(), time -> time < row.end(), time -> rules.nextChange(holder, time))
                .filter(time -> rules.unitsAt(holder, time) == 0)
                .findFirst()
                .orElse(-1);
        return IntStream.range(0, leaves < 0 || machine.between(leaves, leaves + 1) == 0 ? 0 : need.choiceCount())
                .map(need::resource)
                .filter(other -> rules.unitsAt(other, leaves) >= need.units())
                .mapToObj(other -> problem.resources().get(other).id())
                .filter(other ->
                        plan.withResource(other).stream().noneMatch(own -> own.start() < leaves && own.end() > leaves))
                .findFirst()
                .map(colleague -> Message.of("command.handoverHint")
                        .with("task", row.id())
                        .with("time", Summary.moment(problem, leaves))
                        .with("resource", problem.resources().get(holder).id())
                        .with("colleague", colleague));
    }
}
