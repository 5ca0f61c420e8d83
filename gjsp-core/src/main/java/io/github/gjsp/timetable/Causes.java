package io.github.gjsp.timetable;

import static io.github.gjsp.timetable.Timing.NONE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Says what held up a task of a full timetable. */
public final class Causes {
    private final Timetable table;

    /** By resource and the end of the hold. */
    private final List<TreeMap<Long, Integer>> fixedHolders;

    private int cause;
    private long freeFrom;

    public Causes(Timetable table) {
        this.table = table;
        fixedHolders = Stream.generate(TreeMap<Long, Integer>::new)
                .limit(table.resources.resourceCount())
                .toList();
        table.resources
                .fixedHolds()
                .forEach(hold -> fixedHolders.get(hold.resource()).put(hold.to(), hold.task()));
    }

    /**
     * The task that let a free one go last: a predecessor of any in its batch, the one before it on its machine, or one that held
     * its resources. The machine wins a tie. It is {@link Timing#NONE} for one that waited only for its release.
     */
    public int of(int task) {
        int machine = table.machine(task);
        int before = table.nodeBefore(machine, table.positionOf(task));
        cause = table.isTask(before) ? before : NONE;
        freeFrom = table.afterSetup(machine, before, task);
        for (int member = table.slotOf(task); member != NONE; member = table.nextMember(member)) {
            consider(table.heldUpBy(member, machine, before), table.ready(member), task);
        }
        for (int need = 0;
                freeFrom < table.start[task] && need < table.needs.of(task, table.option[task]).length;
                need++) {
            considerHolders(table.crew[task][need], task);
        }
        return cause;
    }

    private void considerHolders(int resource, int task) {
        for (int machine : table.needs.machinesWith(resource)) {
            int position = table.slotsBefore(machine, table.start[task]);
            for (; position > 0 && table.end[table.slotAt(machine, position - 1)] > freeFrom; position--) {
                for (int other = table.slotAt(machine, position - 1); other != NONE; other = table.nextMember(other)) {
                    consider(other, table.heldUntilOf(other, resource), task);
                }
            }
        }
        Map.Entry<Long, Integer> fixed = fixedHolders.get(resource).floorEntry(table.start[task]);
        if (fixed != null) {
            consider(fixed.getValue(), fixed.getKey(), task);
        }
    }

    private void consider(int other, long until, int task) {
        if (until > freeFrom && until <= table.start[task]) {
            cause = other;
            freeFrom = until;
        }
    }
}
