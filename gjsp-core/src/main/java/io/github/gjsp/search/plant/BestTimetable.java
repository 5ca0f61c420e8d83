package io.github.gjsp.search.plant;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.timetable.Placements;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.TimetableTimes;
import org.jspecify.annotations.Nullable;

/** The best that a timetable has been, kept as the way back from where it is, since a copy would cost a pass over the plant. */
final class BestTimetable {
    long cost;

    private final Timetable table;
    private final TimetableTimes times;
    private final Placements wayBack = new Placements(0);
    private final boolean[] hasMoved;

    /** Once someone has asked for it, the way back is no longer needed. */
    private @Nullable Chromosome copy;

    BestTimetable(Timetable table, TimetableTimes times) {
        this.table = table;
        this.times = times;
        hasMoved = new boolean[table.graph.taskCount()];
    }

    /** Takes the timetable as it stands for the best. */
    void reset(long newCost) {
        cost = newCost;
        copy = null;
        for (int index = 0; index < wayBack.count(); index++) {
            hasMoved[wayBack.task(index)] = false;
        }
        wayBack.clear();
    }

    /** Commits the timetable, which then costs so much. */
    void commit(long newCost) {
        Placements earlier = table.journal();
        for (int index = 0; index < earlier.count(); index++) {
            if (movesFirst(earlier.task(index))) {
                wayBack.add(earlier, index);
            }
        }
        table.commit();
        if (newCost < cost) {
            reset(newCost);
        }
    }

    /** Gives some tasks of the committed timetable other places. */
    void restore(Placements places) {
        for (int index = 0; index < places.count(); index++) {
            if (movesFirst(places.task(index))) {
                wayBack.add(table, places.task(index));
            }
        }
        table.restore(places);
    }

    private boolean movesFirst(int task) {
        boolean isFirst = copy == null && !hasMoved[task];
        hasMoved[task] |= isFirst;
        return isFirst;
    }

    /** The timetable must be committed. Afterwards it may be filled anew. */
    Chromosome toChromosome() {
        if (copy == null) {
            Placements now = wayBack.asTheyStandIn(table);
            table.restore(wayBack);
            copy = times.toChromosome();
            table.restore(now);
        }
        return copy;
    }
}
