package io.github.gjsp.io.problemtable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.content.CombinedOperations;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.SimilarNames;
import io.github.gjsp.io.words.Quotes;
import io.github.gjsp.problem.CombinedOperationBuilder;
import io.github.gjsp.problem.OperationBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes jobs and combined operations of the rows that were gathered. */
final class JobsFromRoutings {
    private static final int MOST_SLASHES = 16;

    private final RoutingRows routings;
    private final MetaSheet notes;
    private final Map<String, List<RoutingRows.OperationRows>> routes = new HashMap<>();
    private final Map<String, List<RoutingRows.OperationRows>> groups = new LinkedHashMap<>();

    JobsFromRoutings(RoutingRows routings, MetaSheet notes, Diagnostics diagnostics) {
        this.routings = routings;
        this.notes = notes;
        SimilarNames jobs = new SimilarNames("jobs");
        SimilarNames families = new SimilarNames("families");
        routings.jobs.forEach((id, job) -> {
            jobs.add(id, job.first);
            SimilarNames operations = new SimilarNames("operations of a job");
            job.operations.forEach((name, rows) -> {
                operations.add(name, rows.first);
                rows.family.ifPresent(family -> families.add(family, rows.first));
            });
            routes.put(id, RouteOrder.of(id, job, diagnostics));
        });
    }

    void addTo(ProblemBuilder problem) {
        routings.jobs.forEach((id, rows) -> rows.first.attempt(() -> problem.job(id, job -> {
            rows.release.ifPresent(job::release);
            rows.due.ifPresent(job::due);
            rows.weight.ifPresent(job::weight);
            notes.apply(MetaSheet.JOB, id, "", job::meta);
            requireNonNull(routes.get(id))
                    .forEach(step -> job.operation(step.id.operation(), operation -> describe(step, operation)));
        })));
        groups.forEach((id, members) -> requireNonNull(members.get(0).combined.field)
                .attempt(() -> problem.combine(id, group -> describe(id, members, group))));
    }

    private void describe(RoutingRows.OperationRows rows, OperationBuilder operation) {
        rows.first.attempt(() -> rows.durations.forEach(operation::on));
        rows.family.ifPresent(operation::family);
        rows.lag.ifPresent(operation::lag);
        rows.pausable.ifPresent(operation::pausable);
        rows.after.ifPresent(text -> AfterColumn.read(text)
                .forEach(pieces -> resolve(pieces, requireNonNull(rows.after.field))
                        .ifPresent(id -> operation.after(id.job(), id.operation()))));
        rows.combined.ifPresent(
                id -> groups.computeIfAbsent(id, key -> new ArrayList<>()).add(rows));
        notes.apply(MetaSheet.OPERATION, rows.id.job(), rows.id.operation(), operation::meta);
        if (!rows.triedDurations && rows.combined.value == null) {
            rows.first.error("operation " + rows.id
                    + " has no machine; give it one with a duration, or make it a member of a combined operation");
        }
    }

    /** People do not escape a slash in a name, so every place to part job and operation is tried. */
    private Optional<OperationId> resolve(List<String> pieces, Field field) {
        List<OperationId> found = new ArrayList<>();
        for (int cut = 1; cut < Math.min(pieces.size(), MOST_SLASHES); cut++) {
            OperationId id = new OperationId(
                    String.join("/", pieces.subList(0, cut)), String.join("/", pieces.subList(cut, pieces.size())));
            if (routings.has(id.job(), id.operation())) {
                found.add(id);
            }
        }
        List<RoutingRows.OperationRows> route = routes.get(String.join("/", pieces));
        if (found.isEmpty() && route != null) {
            found.add(route.get(route.size() - 1).id);
        }
        if (found.size() != 1) {
            field.error(Quotes.quote(String.join("/", pieces))
                    + (found.isEmpty() ? " is no operation" : " could be several operations")
                    + "; write job/operation, with ; between several and \\/ for a slash in a name");
        }
        return found.stream().findFirst();
    }

    private void describe(String id, List<RoutingRows.OperationRows> members, CombinedOperationBuilder group) {
        RepeatedValue<String> family = new RepeatedValue<>();

        for (RoutingRows.OperationRows member : members) {
            Field field = requireNonNull(member.combined.field);
            field.attempt(() -> group.member(member.id.job(), member.id.operation()));
            member.family.ifPresent(name -> family.offer(requireNonNull(member.family.field), Optional.of(name)));
        }
        List<Map<String, Long>> stated = members.stream()
                .map(member -> member.durations)
                .filter(own -> !own.isEmpty())
                .toList();
        Map<String, Long> shared = stated.isEmpty() ? Map.of() : CombinedOperations.longestOnSharedMachines(stated);
        Field first = requireNonNull(members.get(0).combined.field);
        if (first.saysYes()) {
            first.warn("all " + members.size() + " operations with " + Quotes.quote(id)
                    + " run together as one; if they are several groups, give each a name here");
        }
        notes.apply(MetaSheet.COMBINED, id, "", group::meta);
        if (stated.isEmpty() ? members.stream().noneMatch(member -> member.triedDurations) : shared.isEmpty()) {
            first.error("the members of " + Quotes.quote(id)
                    + " have no machine in common; give them one, with a duration");
        } else if (stated.size() < members.size()) {
            shared.forEach(group::on);
        }
    }
}
