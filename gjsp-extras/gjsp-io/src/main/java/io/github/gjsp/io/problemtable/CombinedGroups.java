package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.SimilarNames;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.CombinedOperationBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the combined operations, from their members' rows and from what their own sheet states of the whole. */
final class CombinedGroups {
    private record Member(OperationId id, Field place, List<Line> lines, Durations durations) {}

    private final SharedReaders readers;
    private final Map<String, List<Line>> wholes = new LinkedHashMap<>();
    private final Map<OperationId, Field> listed = new HashMap<>();
    private final Map<String, List<Member>> groups = new LinkedHashMap<>();

    private final Set<String> reduced = new HashSet<>();

    CombinedGroups(SharedReaders readers) {
        this.readers = readers;
    }

    /** A row of their own sheet, with the member that it names. */
    void add(String id, Line line, Optional<OperationId> member) {
        List<Line> lines = wholes.computeIfAbsent(id, key -> new ArrayList<>());
        lines.add(line);
        member.ifPresent(operation -> {
            Field place = line.get(Column.OPERATION).requireFilled(Message.of("name.operationKind"));
            Field name = lines.get(0).get(Column.COMBINED);
            Field other = listed.putIfAbsent(operation, name);
            if (other != null && !other.equals(name)) {
                place.error(Message.of("table.memberTwice")
                        .with("operation", operation)
                        .with("combined", other.value()));
            }
        });
    }

    /** Returns whether the operation is a member of one. */
    boolean join(OperationId id, List<Line> lines, Durations durations) {
        List<Field> names = Stream.concat(
                        lines.stream().map(line -> line.get(Column.COMBINED)), Stream.ofNullable(listed.get(id)))
                .toList();
        Optional<RepeatedValue<String>> group = RepeatedValue.among(
                names, name -> name, name -> name.equals(listed.get(id)) ? name.text() : name.name());
        group.ifPresent(name -> groups.computeIfAbsent(name.value(), key -> new ArrayList<>())
                .add(new Member(id, name.field(), lines, durations)));
        return group.isPresent();
    }

    void addTo(ProblemBuilder problem) {
        wholes.forEach((id, lines) -> {
            if (!groups.containsKey(id) && !reduced.contains(id)) {
                lines.get(0)
                        .get(Column.COMBINED)
                        .missing(Message.of("table.noMembers").with("combined", id), Message.of("table.nameMembers"));
            }
        });
        SimilarNames similar = new SimilarNames(Message.of("name.combinedOperations"));
        groups.forEach((id, members) -> {
            Field first = members.get(0).place;
            similar.add(id, first);
            if (members.size() == 1 && !first.diagnostics().options.forReplan) {
                if (reduced.contains(id)) {
                    return;
                }
                first.error(Message.of("table.oneMember").with("combined", id).with("operation", members.get(0).id));
            }
            first.attempt(() -> problem.combine(id, group -> describe(id, members, group)));
            if (first.saysYes()) {
                first.warn(Message.of("table.oneLargeGroup")
                        .with("count", members.size())
                        .with("combined", id));
            }
        });
    }

    private void describe(String id, List<Member> members, CombinedOperationBuilder group) {
        List<Line> lines = wholes.getOrDefault(id, List.of());
        members.forEach(member -> member.place.attempt(() -> group.member(member.id.job(), member.id.operation())));
        Durations own = durationsIn(lines);
        if (own.byMachine().isEmpty()) {
            shareDurations(id, members, group);
        } else {
            lines.get(0).get(Column.COMBINED).attempt(() -> own.addTo(group::on, group::on, group::mode));
        }
        if (readers.needs()
                .forEach(lines, readers.ticks(), need -> group.needs().needs(need))) {
            group.needs();
        }
        Attribute.OF_COMBINED.forEach(each -> each.read(lines, readers.ticks(), group));
        if (lines.stream().allMatch(line -> line.get(Column.FAMILY).isNone())) {
            // Its members must then agree.
            RepeatedValue.in(
                    members.stream().flatMap(member -> member.lines.stream()).toList(), Column.FAMILY, Field::name);
        }
        readers.notes().apply(MetaSheet.COMBINED, id, "", group::meta);
    }

    private Durations durationsIn(List<Line> lines) {
        Durations durations = new Durations();
        Map<String, Field> firstOn = new HashMap<>();
        for (Line line : lines) {
            Field machine = line.get(Column.MACHINE);
            Field time = line.get(Column.DURATION);
            if (machine.isNone() != time.isNone()) {
                (machine.isNone() ? machine : time).error(Message.of("table.machineOrDurationAlone"));
            } else if (machine.isNone() && !line.get(Column.WORKER).isNone()) {
                line.get(Column.WORKER).error(Message.of("table.workerAlone"));
            }
            for (String id : readers.machines().of(machine)) {
                Field other = firstOn.computeIfAbsent(id, key -> time);
                if (!durations.add(id, readers, line, readers.ticks().work(time).orElse(0L))
                        && !other.cell().equals(time.cell())) {
                    time.error(Message.of("table.otherDuration")
                            .with("otherRow", other.row().number())
                            .with("machine", id));
                }
            }
        }
        return durations;
    }

    private static void shareDurations(String id, List<Member> members, CombinedOperationBuilder group) {
        List<Durations> stated = members.stream()
                .map(Member::durations)
                .filter(own -> !own.byMachine().isEmpty())
                .toList();
        Durations shared = stated.isEmpty() ? new Durations() : Durations.sharedBy(stated);
        if (shared.byMachine().isEmpty()
                && members.stream().flatMap(member -> member.lines.stream()).noneMatch(OperationTimes::isHalfFilled)) {
            members.get(0)
                    .place
                    .error(Message.of("table.noSharedMachine")
                            .with("combined", id)
                            .with("worker", shared.byWorker().isEmpty() ? "" : Message.of("table.andWorker")));
        } else if (stated.size() < members.size()) {
            shared.addTo(group::on, group::on, group::mode);
        }
    }

    /** A member's order is closed, so one member or none may be left. */
    void loseMember(String id) {
        reduced.add(id);
    }
}
