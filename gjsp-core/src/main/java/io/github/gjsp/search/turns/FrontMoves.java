package io.github.gjsp.search.turns;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.search.cooling.Dice;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.timing.TurnTiming;

/** The moves at a sweep's front: of the task there or of one that it competes with, of their batches, or of their jobs. */
final class FrontMoves {
    private static final int PERCENT_MACHINE = 35;
    private static final int PERCENT_RESOURCE = 5;
    private static final int PERCENT_BATCH = 50;
    private static final int PERCENT_JOB = 10;
    private static final int PERCENT_ANY_RIVAL = 40;
    private static final int PERCENT_FURTHER = 40;
    private static final int PERCENT_WHOLE_BATCH = 60;

    /** How many places a task may go at random, and a job, for each machine. */
    private static final double REACH = 1.3;

    private static final double JOB_REACH = 6;

    private final Sweep sweep;
    private final TaskGraph graph;
    private final TurnTiming turns;
    private final JobArcs arcs;
    private final int[] trial;
    private final int[] dragged;
    private final long[] stamps;
    private long stamp;

    FrontMoves(Sweep sweep) {
        this.sweep = sweep;
        graph = sweep.graph;
        turns = sweep.turns;
        arcs = JobArcs.of(graph);
        trial = sweep.trial;
        dragged = new int[sweep.size];
        stamps = new long[sweep.size];
    }

    /** Puts a move on trial, unless the draw leads nowhere. */
    boolean propose(Dice dice) {
        int task = trial[sweep.front];
        sweep.changedTo = sweep.front + 1;
        if (dice.percent(PERCENT_JOB)) {
            return moveJob(dice);
        }
        if (graph.resources().room(turns.machine(task)) > 0 && dice.percent(PERCENT_BATCH)) {
            return regroup(task, dice);
        }
        if (dice.percent(PERCENT_RESOURCE) && changeResource(task, dice)) {
            return true;
        }
        if (graph.optionCount(task) > 1 && dice.percent(PERCENT_MACHINE)) {
            return changeMachine(task, dice);
        }
        int rival = dice.percent(PERCENT_ANY_RIVAL) ? anyPlace(REACH, dice) : laterOn(turns.machine(task), dice);
        if (rival >= sweep.size) {
            return false;
        }
        if (dice.percent(50)) {
            drag(sweep.front, lastOfBatch(rival), dice.percent(PERCENT_WHOLE_BATCH));
        } else {
            int other = trial[rival];
            int option = graph.optionOn(other, turns.machine(task));
            if (option >= 0 && option != turns.option[other] && dice.percent(50)) {
                sweep.choose(other, option);
            }
            drag(rival, sweep.front, dice.percent(PERCENT_WHOLE_BATCH));
        }
        return true;
    }

    private int anyPlace(double reach, Dice dice) {
        return sweep.front + 1 + (int) (Math.abs(dice.triangular()) * reach * graph.machineCount());
    }

    /** The place of one of the next tasks on a machine, which is not in the batch at the front; or the size. */
    private int laterOn(int machine, Dice dice) {
        int place = lastOfBatch(sweep.front) + 1;
        while (place < sweep.size && (turns.machine(trial[place]) != machine || dice.percent(PERCENT_FURTHER))) {
            place++;
        }
        return place;
    }

    private int lastOfBatch(int place) {
        int last = place;
        while (last + 1 < sweep.size && sharesBatch(trial[last + 1], trial[place])) {
            last++;
        }
        return last;
    }

    private boolean sharesBatch(int task, int other) {
        return turns.machine(task) == turns.machine(other)
                && sweep.keptStart[task] == sweep.keptStart[other]
                && sweep.keptEnd[task] > sweep.keptStart[task];
    }

    private boolean changeResource(int task, Dice dice) {
        int needs = graph.resources().needCount(task, turns.option[task]);
        int index = dice.below(needs);
        TaskNeed need = needs == 0 ? null : graph.resources().need(task, turns.option[task], index);
        if (need == null || need.choiceCount() == 1) {
            return false;
        }
        boolean opens = turns.wish[task][index] != SlotTiming.OPEN && dice.percent(70);
        sweep.wish(
                task,
                index,
                opens
                        ? SlotTiming.OPEN
                        : need.resource(Math.min(dice.below(need.choiceCount()), dice.below(need.choiceCount() + 1))));
        return true;
    }

    /** The task or its batch takes another machine, at once or after a later task there, which may take its place. */
    private boolean changeMachine(int task, Dice dice) {
        int left = turns.machine(task);
        int option = dice.below(graph.optionCount(task) - 1);
        int machine = graph.machine(task, option + (option >= turns.option[task] ? 1 : 0));
        int other = dice.percent(50) ? laterOn(machine, dice) : sweep.size;
        int last = lastOfBatch(sweep.front);
        if (other < sweep.size && dice.percent(50)) {
            moveTo(left, other, lastOfBatch(other));
        } else if (other < sweep.size) {
            drag(sweep.front, lastOfBatch(other), false);
            sweep.choose(task, graph.optionOn(task, machine));
            return true;
        }
        moveTo(machine, sweep.front, last);
        return true;
    }

    private void moveTo(int machine, int first, int last) {
        for (int place = first; place <= last; place++) {
            int option = graph.optionOn(trial[place], machine);
            if (option >= 0) {
                sweep.choose(trial[place], option);
            }
        }
        sweep.changedTo = Math.max(sweep.changedTo, last + 1);
    }

    /** A later task of the family joins the batch at the front, or a task of that batch joins the later one, or both. */
    private boolean regroup(int task, Dice dice) {
        int last = lastOfBatch(sweep.front);
        int place = last + 1;
        while (place < sweep.size
                && (graph.rules().family(trial[place]) != graph.rules().family(task)
                        || graph.optionOn(trial[place], turns.machine(task)) < 0
                        || dice.percent(PERCENT_FURTHER))) {
            place++;
        }
        int member = sweep.front + dice.below(last - sweep.front + 1);
        if (place == sweep.size || dice.percent(10)) {
            sweep.setJoins(trial[member], false);
            sweep.changedTo = last + 1;
            return member > sweep.front;
        }
        int other = trial[place];
        int leaving = trial[member];
        int laterMachine = turns.machine(other);
        int kind = dice.below(3);
        if (kind > 0 && graph.optionOn(leaving, laterMachine) >= 0) {
            drag(member, lastOfBatch(place), false);
            sweep.choose(leaving, graph.optionOn(leaving, laterMachine));
            sweep.setJoins(leaving, true);
            last--;
        }
        if (kind < 2) {
            int machine = turns.machine(trial[sweep.front]);
            if (graph.optionOn(other, machine) < 0) {
                return false;
            }
            // What it depends on goes before the batch, and it to the batch's front.
            drag(placeOf(other), sweep.front, false);
            sweep.choose(other, graph.optionOn(other, machine));
            int next = placeOf(other) + 1;
            if (next < sweep.size) {
                sweep.setJoins(trial[next], true);
            }
        }
        return true;
    }

    private int placeOf(int task) {
        int place = sweep.front;
        while (trial[place] != task) {
            place++;
        }
        return place;
    }

    /** The rest of a job goes the same number of places earlier or later. */
    private boolean moveJob(Dice dice) {
        int target = Math.min(sweep.size - 1, anyPlace(JOB_REACH, dice));
        int distance = target - sweep.front;
        if (dice.percent(50)) {
            int job = graph.job(trial[sweep.front], 0);
            for (int step = graph.routeLength(job) - 1;
                    step >= 0 && sweep.position[graph.task(job, step)] >= sweep.front;
                    step--) {
                int place = placeOf(graph.task(job, step));
                drag(place, Math.min(sweep.size - 1, place + distance), false);
            }
        } else {
            int job = graph.job(trial[target], 0);
            for (int step = 0; step < graph.routeLength(job); step++) {
                if (sweep.position[graph.task(job, step)] >= sweep.front) {
                    int place = placeOf(graph.task(job, step));
                    drag(place, Math.max(sweep.front, place - distance), false);
                }
            }
        }
        return distance > 0;
    }

    /** Moves the task at one place past another, with what its jobs chain to it in between, and perhaps with its batch. */
    private void drag(int start, int to, boolean withBatch) {
        int direction = to < start ? -1 : 1;
        int[][] chained = direction < 0 ? arcs.predecessors : arcs.successors;
        int moved = trial[start];
        int from = withBatch && direction < 0 ? lastOfBatch(start) : start;
        stamps[moved] = ++stamp;
        int count = 0;
        int hole = from;
        for (int place = from; place != to + direction; place += direction) {
            int task = trial[place];
            if (stamps[task] == stamp || (withBatch && sharesBatch(task, moved))) {
                dragged[count++] = task;
                for (int next : chained[task]) {
                    stamps[next] = stamp;
                }
            } else {
                trial[hole] = task;
                hole += direction;
            }
        }
        for (int index = 0; index < count; index++) {
            trial[hole + index * direction] = dragged[index];
        }
        sweep.changedTo = Math.max(sweep.changedTo, Math.max(from, to) + 1);
    }
}
