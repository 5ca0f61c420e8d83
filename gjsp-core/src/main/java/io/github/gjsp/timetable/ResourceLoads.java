package io.github.gjsp.timetable;

import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.CalendarCursor;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.problem.internal.UnitCalendar;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The units of each resource that tasks hold, against those that are there. It begins with the holds of the fixed tasks. */
public final class ResourceLoads implements SlotTiming.Holds {
    /** A hold that lasts over more changes of a calendar is followed by its steps, so that the calendar can skip weeks. */
    private static final int MOST_CHANGES_WALKED = 32;

    private final LoadProfile[] profiles;
    private final UnitCalendar[] calendars;
    private final CalendarCursor[] cursors;
    private final List<ResourceRules.FixedHold> fixedHolds;

    public ResourceLoads(TaskGraph graph) {
        int count = graph.resources().resourceCount();
        profiles = Stream.generate(LoadProfile::new).limit(count).toArray(LoadProfile[]::new);
        calendars =
                IntStream.range(0, count).mapToObj(Staffing.of(graph)::calendar).toArray(UnitCalendar[]::new);
        cursors = Stream.of(calendars).map(CalendarCursor::new).toArray(CalendarCursor[]::new);
        fixedHolds = graph.resources().fixedHolds();
        clear();
    }

    /** Leaves only the fixed holds. */
    public void clear() {
        for (LoadProfile profile : profiles) {
            profile.clear();
        }
        for (ResourceRules.FixedHold hold : fixedHolds) {
            hold(hold.resource(), hold.units(), hold.from(), hold.to());
        }
    }

    /** Holds so many units, or gives them back if they are negative. */
    public void hold(int resource, int units, long from, long to) {
        if (to > from && units != 0) {
            profiles[resource].add(from, to, units);
        }
    }

    @Override
    public long shortageEnd(int resource, int units, long from, long to) {
        CalendarCursor cursor = cursors[resource];
        LoadProfile profile = profiles[resource];
        long end = UnitCalendar.NO_SHORTAGE;
        long time = from;
        for (int changes = 0; time < to && end == UnitCalendar.NO_SHORTAGE; changes++) {
            long next;
            if (changes < MOST_CHANGES_WALKED) {
                int there = cursor.seek(time);
                next = cursor.nextChange();
                end = there == 0 ? end : profile.excessEnd(time, Math.min(to, next), there - units, next);
            } else {
                next = profile.nextChange(time);
                end = Math.min(
                        next, calendars[resource].shortageEnd(time, Math.min(to, next), profile.unitsAt(time) + units));
            }
            time = next;
        }
        return end;
    }
}
