package io.github.gjsp.problem;

import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.internal.TimeWording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What the user stated. The records stay hidden behind interfaces, so that they can gain fields. */
record Definition(
        String name,
        List<Machine> machines,
        List<Resource> resources,
        List<Job> jobs,
        List<CombinedOperation> combined,
        Map<Term, Long> objective,
        long now,
        List<FixedOperation> fixed,
        Optional<PlantClock> clock,
        Map<String, Map<String, Long>> transport,
        Map<String, String> meta) {
    /** A tick as a message gives it. */
    Word moment(long tick) {
        return new TimeWording(clock).moment(tick);
    }

    Definition with(
            List<Machine> newMachines, List<Resource> newResources, List<Job> newJobs, List<CombinedOperation> groups) {
        return new Definition(
                name,
                newMachines,
                newResources,
                newJobs,
                List.copyOf(groups),
                objective,
                now,
                fixed,
                clock,
                transport,
                meta);
    }

    /** A number of ticks as a message gives it. */
    Word length(long ticks) {
        return new TimeWording(clock).length(ticks);
    }

    record OfMachine(
            String id,
            List<Span> downtime,
            Optional<Shifts> shifts,
            List<Span> overtime,
            Map<String, Map<String, Long>> setups,
            long defaultSetup,
            Optional<String> initialFamily,
            Optional<String> preparing,
            List<Need> needs,
            OptionalLong batch,
            Optional<String> location,
            boolean blocking,
            List<Need> setupNeeds,
            Map<String, String> meta)
            implements Machine {}

    record OfResource(
            String id,
            int capacity,
            OptionalLong shiftPeriod,
            List<UnitSpan> shifts,
            List<UnitSpan> overtime,
            List<UnitSpan> downtime,
            Map<String, String> meta)
            implements Resource {}

    record OfJob(
            String id,
            List<Operation> operations,
            long release,
            OptionalLong due,
            OptionalLong deadline,
            long weight,
            Optional<String> order,
            List<Alternative> alternatives,
            Map<String, String> meta)
            implements Job {}

    record OfOperation(
            String id,
            Map<String, Long> durations,
            Map<String, Map<String, Long>> workerDurations,
            Map<String, List<Mode>> modes,
            List<Need> needs,
            long size,
            List<OperationId> after,
            long lag,
            Optional<String> family,
            boolean pausable,
            long release,
            OptionalLong maxWait,
            Optional<Boolean> blocking,
            OptionalInt firstLot,
            Optional<List<String>> follows,
            Map<String, String> meta)
            implements Operation {}

    record OfCombined(
            String id,
            List<OperationId> members,
            Map<String, Long> durations,
            Map<String, Map<String, Long>> workerDurations,
            Map<String, List<Mode>> modes,
            Optional<List<Need>> needs,
            OptionalLong size,
            Optional<String> family,
            Optional<Boolean> pausable,
            Map<String, String> meta)
            implements CombinedOperation {}

    record OfFixed(
            OperationId id,
            String machine,
            long start,
            OptionalLong end,
            FixedOperation.Mark mark,
            List<String> resources,
            List<Handover> handovers,
            Optional<String> mode)
            implements FixedOperation {}
}
