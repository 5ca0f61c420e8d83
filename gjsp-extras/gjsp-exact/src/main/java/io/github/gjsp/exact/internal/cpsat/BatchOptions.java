package io.github.gjsp.exact.internal.cpsat;

import io.github.gjsp.exact.internal.Refusals;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Who can lead whose batch. The longest task leads, or the first of equals, so that each batch is stated in one way. */
final class BatchOptions {
    private static final int MOST_PAIRS = 200_000;

    private final TaskGraph graph;
    private final Map<MachineOptions.Choice, List<MachineOptions.Choice>> leaders = new HashMap<>();
    private final Map<Integer, MachineOptions.Choice> fixedLeaders = new HashMap<>();
    private int pairs;

    BatchOptions(TaskGraph graph, MachineOptions options) {
        this.graph = graph;
        FloorRules rules = graph.rules();
        for (int machine = 0; machine < graph.machineCount(); machine++) {
            Map<Integer, List<MachineOptions.Choice>> byFamily = new LinkedHashMap<>();
            Map<Long, List<MachineOptions.Choice>> fixedByStart = new HashMap<>();
            for (MachineOptions.Choice choice : options.on(machine)) {
                if (graph.resources().room(machine) == 0 || choice.duration() == 0) {
                    continue;
                }
                (rules.isFixed(choice.task())
                                ? fixedByStart.computeIfAbsent(rules.release(choice.task()), key -> new ArrayList<>())
                                : byFamily.computeIfAbsent(rules.family(choice.task()), key -> new ArrayList<>()))
                        .add(choice);
            }
            byFamily.values().forEach(this::pair);
            fixedByStart.values().forEach(this::leadFixed);
        }
    }

    private void leadFixed(List<MachineOptions.Choice> batch) {
        MachineOptions.Choice longest = batch.stream()
                .max(Comparator.comparingLong(MachineOptions.Choice::duration))
                .orElseThrow();
        batch.forEach(choice -> fixedLeaders.put(choice.task(), longest));
    }

    private void pair(List<MachineOptions.Choice> family) {
        for (MachineOptions.Choice member : family) {
            List<MachineOptions.Choice> own =
                    family.stream().filter(leader -> canLead(leader, member)).toList();
            leaders.put(member, own);
            pairs += own.size();
            if (pairs > MOST_PAIRS) {
                throw Refusals.refusal(Message.of("exact.manyBatches").with("limit", MOST_PAIRS));
            }
            for (MachineOptions.Choice leader : own) {
                if (leader.pauses() || member.pauses()) {
                    throw Refusals.refusal(Message.of("exact.pausableBatches")
                            .with("task", graph.describe(leader.task()))
                            .with("other", graph.describe(member.task())));
                }
            }
        }
    }

    private boolean canLead(MachineOptions.Choice leader, MachineOptions.Choice member) {
        boolean canBeLongest = leader.longest() > member.duration()
                || (leader.longest() == member.duration() && leader.task() < member.task());
        return canBeLongest
                && graph.job(leader.task(), 0) != graph.job(member.task(), 0)
                && graph.resources().size(member.task()) <= roomBeside(leader);
    }

    long roomBeside(MachineOptions.Choice leader) {
        return graph.resources().room(leader.machine()) - graph.resources().size(leader.task());
    }

    /** The other free tasks in whose batches this one can run. */
    List<MachineOptions.Choice> leadersOf(MachineOptions.Choice member) {
        return leaders.isEmpty() ? List.of() : leaders.getOrDefault(member, List.of());
    }

    /** Whether it is fixed in a batch that another task stands for. */
    boolean followsFixed(MachineOptions.Choice choice) {
        return fixedLeaders.getOrDefault(choice.task(), choice).task() != choice.task();
    }

    /** The working times that its slot can take, alone or in a batch. */
    LongStream durations(MachineOptions.Choice choice) {
        return LongStream.concat(
                choice.durations(), leadersOf(choice).stream().flatMapToLong(MachineOptions.Choice::durations));
    }
}
