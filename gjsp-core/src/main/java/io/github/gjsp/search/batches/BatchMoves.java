package io.github.gjsp.search.batches;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Graphs;

/** Moves a task into another batch or a slot of its own, swaps two tasks or slots, moves a whole slot, or the rest of a job. */
final class BatchMoves {
    private static final int PERCENT_JOB = 20;
    private static final int PERCENT_SWAP = 12;
    private static final int PERCENT_WHOLE_SLOT = 30;
    private static final int PERCENT_JOIN = 70;
    private static final int PERCENT_WITH_REST = 8;
    private static final int PERCENT_FAR = 20;

    /** How far a move goes, in the durations of the task and of an average one. */
    private static final double REACH = 1.5;

    private static final double FAR_REACH = 8;

    /** How many slots on from a place it looks for a batch, or for a task of the same family. */
    private static final int SLOTS_SEARCHED = 5;

    private static final double PUSH = 1;

    private final BatchPlan plan;
    private final TaskGraph graph;
    private final FloorRules rules;
    private final double meanDuration;

    BatchMoves(BatchPlan plan) {
        this.plan = plan;
        graph = plan.graph;
        rules = graph.rules();
        meanDuration = Graphs.meanDuration(graph);
    }

    /** Makes a move. If it returns false, the draw led nowhere and what was begun must be taken back. */
    boolean propose(FastRandom draws) {
        int task = draws.below(plan.size);
        int slot = plan.slotOf[task];
        double reach = (draws.percent(PERCENT_FAR) ? FAR_REACH : REACH) * (plan.duration[slot] + meanDuration);
        int time = Math.max(
                plan.ready(task) - plan.duration[slot] / 2, plan.start[slot] + (int) (reach * draws.triangular()));
        if (draws.percent(PERCENT_JOB)) {
            return placeRest(task, Math.max(time, plan.ready(task)), draws);
        }
        int machine = graph.machine(task, draws.below(graph.optionCount(task)));
        int node = plan.lastBefore(machine, time);
        boolean whole = draws.percent(PERCENT_WHOLE_SLOT) && plan.nextMember[plan.firstMember[slot]] != BatchPlan.NONE;
        if (draws.percent(PERCENT_SWAP)) {
            int other =
                    node < plan.size && (plan.next[node] >= plan.size || draws.percent(50)) ? node : plan.next[node];
            return other < plan.size
                    && other != slot
                    && ((whole || plan.family[other] != plan.family[slot])
                            ? swapSlots(slot, other)
                            : swapTasks(task, other, draws));
        }
        if (whole) {
            return node != slot && plan.next[node] != slot && moveSlot(slot, node, time);
        }
        return moveTask(task, node, time, draws);
    }

    private boolean moveTask(int task, int node, int time, FastRandom draws) {
        int slot = plan.slotOf[task];
        boolean alone = plan.nextMember[plan.firstMember[slot]] == BatchPlan.NONE;
        int batch = draws.percent(PERCENT_JOIN)
                ? batchFrom(node < plan.size ? node : plan.next[node], task)
                : BatchPlan.NONE;
        if (batch == BatchPlan.NONE && alone && (node == slot || plan.next[node] == slot)) {
            return false;
        }
        plan.remove(task);
        plan.join(task, batch == BatchPlan.NONE ? plan.open(node, rules.family(task), time) : batch);
        return follow(task, draws);
    }

    /** The first of a few slots from a node on that has room for a task, and is not its own. */
    private int batchFrom(int node, int task) {
        for (int slot = node, passed = 0;
                slot < plan.size && passed < SLOTS_SEARCHED && graph.resources().room(plan.machine[slot]) > 0;
                slot = plan.next[slot], passed++) {
            if (slot != plan.slotOf[task] && plan.hasRoom(slot, task)) {
                return slot;
            }
        }
        return BatchPlan.NONE;
    }

    /** The rest of a moved task's job stays in its places, or is placed anew. */
    private boolean follow(int task, FastRandom draws) {
        int next = plan.after[task];
        if (next == BatchPlan.NONE) {
            return plan.orderKeys(task);
        }
        int slot = plan.slotOf[task];
        int ready = Math.max(plan.start[slot], plan.ready(task)) + plan.duration[slot] + plan.lag[next];
        boolean isPassed = plan.start[plan.slotOf[next]] + plan.duration[plan.slotOf[next]] < ready;
        return (!(isPassed || draws.percent(PERCENT_WITH_REST)) || placeRest(next, ready, draws))
                && plan.orderKeys(task);
    }

    private boolean swapTasks(int task, int otherSlot, FastRandom draws) {
        int slot = plan.slotOf[task];
        int other = plan.firstMember[otherSlot];
        int count = 1;
        for (int member = plan.nextMember[other]; member != BatchPlan.NONE; member = plan.nextMember[member]) {
            other = draws.below(++count) == 0 ? member : other;
        }
        if (graph.optionOn(other, plan.machine[slot]) < 0
                || graph.job(other, 0) == graph.job(task, 0)
                || plan.ready(other) > plan.end[slot]) {
            return false;
        }
        plan.lift(task);
        plan.lift(other);
        plan.join(task, otherSlot);
        plan.join(other, slot);
        return fits(slot) && fits(otherSlot) && follow(task, draws) && follow(other, draws);
    }

    private boolean fits(int slot) {
        return plan.nextMember[plan.firstMember[slot]] == BatchPlan.NONE || plan.roomLeft(slot) >= 0;
    }

    private boolean moveSlot(int slot, int node, int time) {
        plan.leave(slot);
        plan.enter(slot, node, time);
        return plan.refit(slot) && fits(slot) && orderKeys(slot);
    }

    private boolean swapSlots(int one, int other) {
        if (plan.next[one] == other || plan.next[other] == one) {
            int second = plan.next[one] == other ? other : one;
            int first = plan.previous[second];
            return moveSlot(second, plan.previous[first], plan.start[first]);
        }
        if (graph.optionOn(plan.firstMember[other], plan.machine[one]) < 0) {
            return false;
        }
        int node = plan.previous[one];
        int key = plan.start[one];
        plan.leave(one);
        plan.enter(one, plan.previous[other], plan.start[other]);
        plan.leave(other);
        plan.enter(other, node, key);
        return plan.refit(one) && plan.refit(other) && fits(one) && fits(other) && orderKeys(one) && orderKeys(other);
    }

    private boolean orderKeys(int slot) {
        for (int task = plan.firstMember[slot]; task != BatchPlan.NONE; task = plan.nextMember[task]) {
            if (!plan.orderKeys(task)) {
                return false;
            }
        }
        return true;
    }

    /** Places a task and those after it in its job anew from some time on, each where it ends soon and delays others little. */
    private boolean placeRest(int first, int from, FastRandom draws) {
        for (int task = first; task != BatchPlan.NONE; task = plan.after[task]) {
            plan.remove(task);
        }
        double push = PUSH * 2 * draws.uniform();
        int ready = from;
        for (int task = first; task != BatchPlan.NONE; task = plan.after[task]) {
            ready = placeBest(task, task == first ? ready : ready + plan.lag[task], push);
        }
        for (int task = first; task != BatchPlan.NONE; task = plan.after[task]) {
            if (!plan.orderKeys(task)) {
                return false;
            }
        }
        return true;
    }

    /** Returns about when the task ends. {@code push} is what a tick by which it delays others counts for. */
    private int placeBest(int task, int ready, double push) {
        int family = rules.family(task);
        double least = Double.POSITIVE_INFINITY;
        int bestNode = BatchPlan.NONE;
        int bestStart = 0;
        boolean joins = false;
        for (int option = 0; option < graph.optionCount(task); option++) {
            int machine = graph.machine(task, option);
            int duration = (int) graph.duration(task, option);
            int node = plan.lastBefore(machine, ready);
            for (int passed = 0; passed < SLOTS_SEARCHED; passed++) {
                int next = plan.next[node];
                boolean shares = plan.hasRoom(node, task);
                int setup = (int) rules.setup(machine, plan.family[node], family);
                int start = Math.max(
                        ready,
                        shares
                                ? plan.start[node]
                                : (node < plan.size ? plan.start[node] + plan.duration[node] : 0) + setup);
                long delay = shares
                        ? 2L * (start - plan.start[node])
                        : Math.max(
                                        0,
                                        next < plan.size
                                                ? start
                                                        + duration
                                                        + rules.setup(machine, family, plan.family[next])
                                                        - plan.start[next]
                                                : 0)
                                + (setup + duration) / 2;
                double score = start + duration + push * (double) delay;
                if (score < least) {
                    least = score;
                    bestNode = node;
                    bestStart = start;
                    joins = shares;
                }
                if (next >= plan.size || plan.start[next] + duration > least) {
                    break;
                }
                node = next;
            }
        }
        plan.join(task, joins ? bestNode : plan.open(bestNode, family, bestStart));
        return bestStart + plan.duration[plan.slotOf[task]];
    }
}
