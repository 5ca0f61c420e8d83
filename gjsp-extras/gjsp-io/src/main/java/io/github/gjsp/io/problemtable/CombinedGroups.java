package io.github.gjsp.io.problemtable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.SimilarNames;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.CombinedOperationBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Makes the combined operations, from their members' rows and from what their own sheet states of the whole. */
final class CombinedGroups {
    private record Member(OperationId id, Field place, RoutingRows.OperationRows rows, TimeCells.Ticks durations) {}

    private final LinkSheets links;
    private final Map<String, List<Member>> groups = new LinkedHashMap<>();

    CombinedGroups(LinkSheets links) {
        this.links = links;
    }

    /** Returns whether the operation is a member of one. */
    boolean join(OperationId id, RoutingRows.OperationRows rows, TimeCells.Ticks durations) {
        RepeatedValue<String> group = rows.combined;
        Field listed = links.combined.get(id);
        if (listed != null) {
            group = new RepeatedValue<>();
            group.takeOver(rows.combined);
            group.offer(listed, listed.text());
        }
        if (group.value != null) {
            groups.computeIfAbsent(group.value, key -> new ArrayList<>())
                    .add(new Member(id, requireNonNull(group.field), rows, durations));
        }
        return group.value != null;
    }

    /** {@code length} gives the ticks in a cell. */
    void addTo(ProblemBuilder problem, MetaSheet notes, Function<Field, Optional<Long>> length) {
        links.wholes.forEach((id, whole) -> {
            if (!groups.containsKey(id)) {
                whole.first.missing(
                        Message.of("table.noMembers").with("combined", id), Message.of("table.nameMembers"));
            }
        });
        SimilarNames similar = new SimilarNames(Message.of("name.combinedOperations"));
        groups.forEach((id, members) -> {
            Field first = members.get(0).place;
            similar.add(id, first);
            if (members.size() == 1 && !first.table().diagnostics.options.forReplan) {
                first.error(Message.of("table.oneMember").with("combined", id).with("operation", members.get(0).id));
            }
            LinkSheets.Whole whole = links.whole(id, first);
            first.attempt(() -> problem.combine(id, group -> {
                members.forEach(
                        member -> member.place.attempt(() -> group.member(member.id.job(), member.id.operation())));
                whole.first.attempt(() -> whole.durations
                        .inTicks(time -> length.apply(time).orElse(0L))
                        .addTo(group::on, group::on));
                if (whole.needs.isStated()) {
                    whole.needs.forEach(length, group.needs()::needs);
                }
                whole.needs.room.ifPresent(group::size);
                whole.family.ifPresent(group::family);
                whole.pausable.ifPresent(group::pausable);
                if (whole.family.value == null) {
                    requireOneFamily(members);
                }
                if (whole.durations.byMachine.isEmpty()) {
                    shareDurations(id, members, group);
                }
                notes.apply(MetaSheet.COMBINED, id, "", group::meta);
            }));
            if (first.saysYes()) {
                first.warn(Message.of("table.oneLargeGroup")
                        .with("count", members.size())
                        .with("combined", id));
            }
        });
    }

    private static void requireOneFamily(List<Member> members) {
        RepeatedValue<String> family = new RepeatedValue<>();
        for (Member member : members) {
            member.rows.family.ifPresent(
                    name -> family.offer(requireNonNull(member.rows.family.field), Optional.of(name)));
        }
    }

    private static void shareDurations(String id, List<Member> members, CombinedOperationBuilder group) {
        List<TimeCells.Ticks> stated = members.stream()
                .map(Member::durations)
                .filter(own -> !own.byMachine().isEmpty())
                .toList();
        TimeCells.Ticks shared =
                stated.isEmpty() ? new TimeCells.Ticks(Map.of(), Map.of()) : TimeCells.Ticks.sharedBy(stated);
        if (stated.isEmpty()
                ? members.stream().noneMatch(member -> member.rows.triedDurations)
                : shared.byMachine().isEmpty()) {
            members.get(0)
                    .place
                    .error(Message.of("table.noSharedMachine")
                            .with("combined", id)
                            .with("worker", shared.byWorker().isEmpty() ? "" : Message.of("table.andWorker")));
        } else if (stated.size() < members.size()) {
            shared.addTo(group::on, group::on);
        }
    }
}
