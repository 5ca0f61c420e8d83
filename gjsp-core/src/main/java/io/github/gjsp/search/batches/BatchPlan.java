package io.github.gjsp.search.batches;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A schedule as a graph of slots, each with one task or a batch. After the slots comes a node for each machine, which closes
 * its sequence to a ring. While a move is made, starts are only keys that rise along every arc, which rules out cycles.
 */
final class BatchPlan {
    static final int NONE = -1;

    /** A move that has to raise more keys than this is given up, which also ends one that closes a cycle. */
    private static final int MOST_RAISED = 24;

    final TaskGraph graph;
    final int size;
    final Journal journal = new Journal();

    /** By task. */
    final int[] slotOf;

    final int[] option;
    final int[] nextMember;
    final int[] before;
    final int[] after;
    final int[] release;
    final int[] lag;

    /** By node. */
    final int[] firstMember;

    final int[] machine;
    final int[] family;
    final int[] previous;
    final int[] next;
    final int[] start;
    final int[] end;
    final int[] duration;
    final int[] setup;

    /** The sums of the slots' durations and of their setups. */
    final int[] totals = new int[2];

    /** The nodes whose times a move may have changed. */
    final int[] touched;

    int touchedCount;

    private final FloorRules rules;
    private final int[] firstUnused = new int[1];
    private int raisesLeft;

    BatchPlan(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        size = graph.taskCount();
        int nodes = size + graph.machineCount();
        slotOf = new int[size];
        option = new int[size];
        nextMember = new int[size];
        before = IntStream.range(0, size)
                .map(task -> graph.predecessorCount(task) == 0 ? NONE : graph.predecessor(task, 0))
                .toArray();
        after = IntStream.range(0, size)
                .map(task -> graph.successorCount(task) == 0 ? NONE : graph.successor(task, 0))
                .toArray();
        release =
                IntStream.range(0, size).map(task -> (int) rules.release(task)).toArray();
        lag = IntStream.range(0, size)
                .map(task -> before[task] == NONE ? 0 : (int) rules.lag(task, 0))
                .toArray();
        firstMember = new int[nodes];
        machine = new int[nodes];
        family = new int[nodes];
        previous = new int[nodes];
        next = new int[nodes];
        start = new int[nodes];
        end = new int[nodes];
        duration = new int[nodes];
        setup = new int[nodes];
        touched = new int[16 * nodes + 4 * MOST_RAISED];
    }

    /** Begins from tasks in the order of their starts, where those with one start on a machine are a batch. */
    void load(int[] order, int[] options, long[] starts) {
        Arrays.fill(totals, 0);
        Arrays.fill(firstMember, NONE);
        Arrays.fill(setup, 0);
        Arrays.fill(duration, 0);
        firstUnused[0] = 0;
        for (int node = 0; node < next.length; node++) {
            next[node] = node < size ? node + 1 : node;
            previous[node] = node;
            machine[node] = node - size;
            family[node] = node < size ? FloorRules.NO_FAMILY : rules.initialFamily(node - size);
        }
        for (int task : order) {
            int last = previous[size + graph.machine(task, options[task])];
            join(
                    task,
                    last < size && start[last] == starts[task]
                            ? last
                            : open(last, rules.family(task), (int) starts[task]));
            end[slotOf[task]] = start[slotOf[task]] + duration[slotOf[task]];
            keep();
        }
    }

    void keep() {
        journal.forget();
        touchedCount = 0;
        raisesLeft = MOST_RAISED;
    }

    void undo() {
        journal.undo();
        keep();
    }

    int ready(int task) {
        return before[task] == NONE ? release[task] : end[slotOf[before[task]]] + lag[task];
    }

    /** The room that is left in a slot; negative if its machine runs no batches. */
    long roomLeft(int slot) {
        long room = graph.resources().room(machine[slot]);
        if (room == 0) {
            return -1;
        }
        for (int task = firstMember[slot]; task != NONE; task = nextMember[task]) {
            room -= graph.resources().size(task);
        }
        return room;
    }

    boolean hasRoom(int slot, int task) {
        return slot < size
                && family[slot] == rules.family(task)
                && roomLeft(slot) >= graph.resources().size(task);
    }

    /** The last node of a machine that starts before some time. */
    int lastBefore(int onMachine, int time) {
        int node = size + onMachine;
        while (next[node] < size && start[next[node]] < time) {
            node = next[node];
        }
        return node;
    }

    /** Makes an empty slot after a node, with a key as near to this one as its neighbours allow. */
    int open(int node, int ofFamily, int key) {
        int slot = firstUnused[0];
        journal.set(firstUnused, 0, next[slot]);
        journal.set(family, slot, ofFamily);
        enter(slot, node, key);
        return slot;
    }

    /** Puts a slot that is in no sequence after a node. */
    void enter(int slot, int node, int key) {
        int following = next[node];
        journal.set(machine, slot, machine[node]);
        journal.set(start, slot, Math.max(start[node], following < size ? Math.min(key, start[following]) : key));
        link(node, slot);
        link(slot, following);
    }

    /** Takes a slot out of its sequence. */
    void leave(int slot) {
        link(previous[slot], next[slot]);
        setSetup(slot, 0);
    }

    private void link(int first, int second) {
        journal.set(next, first, second);
        journal.set(previous, second, first);
        if (second < size) {
            setSetup(second, (int) rules.setup(machine[first], family[first], family[second]));
            touched[touchedCount++] = second;
        }
    }

    private void setSetup(int slot, int length) {
        if (length != setup[slot]) {
            journal.set(totals, 1, totals[1] + length - setup[slot]);
            journal.set(setup, slot, length);
        }
    }

    void join(int task, int slot) {
        journal.set(slotOf, task, slot);
        journal.set(nextMember, task, firstMember[slot]);
        journal.set(firstMember, slot, task);
        refit(slot);
    }

    /** Takes a task out of its slot, which stays even if it is empty. */
    void lift(int task) {
        int slot = slotOf[task];
        if (firstMember[slot] == task) {
            journal.set(firstMember, slot, nextMember[task]);
        } else {
            int member = firstMember[slot];
            while (nextMember[member] != task) {
                member = nextMember[member];
            }
            journal.set(nextMember, member, nextMember[task]);
        }
    }

    /** Takes a task out of its slot, and that out of its sequence if it is then empty. */
    void remove(int task) {
        int slot = slotOf[task];
        lift(task);
        refit(slot);
        if (firstMember[slot] == NONE) {
            leave(slot);
            journal.set(next, slot, firstUnused[0]);
            journal.set(firstUnused, 0, slot);
        }
    }

    /** Gives a slot's tasks their options on its machine, and it their longest duration. False if one cannot run there. */
    boolean refit(int slot) {
        int longest = 0;
        for (int task = firstMember[slot]; task != NONE; task = nextMember[task]) {
            if (graph.machine(task, option[task]) != machine[slot]) {
                int own = graph.optionOn(task, machine[slot]);
                if (own < 0) {
                    return false;
                }
                journal.set(option, task, own);
            }
            longest = Math.max(longest, (int) graph.duration(task, option[task]));
        }
        if (longest != duration[slot]) {
            journal.set(totals, 0, totals[0] + longest - duration[slot]);
            journal.set(duration, slot, longest);
        }
        touched[touchedCount++] = slot;
        return true;
    }

    /** Makes the keys rise again along the job of a task that has moved. False if that takes too many, or cannot be done. */
    boolean orderKeys(int task) {
        return (before[task] == NONE || raise(slotOf[task], start[slotOf[before[task]]] + 1))
                && (after[task] == NONE || raise(slotOf[after[task]], start[slotOf[task]] + 1));
    }

    private boolean raise(int slot, int key) {
        if (slot >= size || start[slot] >= key) {
            return true;
        }
        if (--raisesLeft < 0) {
            return false;
        }
        journal.set(start, slot, key);
        touched[touchedCount++] = slot;
        for (int task = firstMember[slot]; task != NONE; task = nextMember[task]) {
            if (after[task] != NONE && !raise(slotOf[after[task]], key + 1)) {
                return false;
            }
        }
        return raise(next[slot], key);
    }
}
