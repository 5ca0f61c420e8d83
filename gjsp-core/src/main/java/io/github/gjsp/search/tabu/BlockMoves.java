package io.github.gjsp.search.tabu;

/**
 * The N7 moves of a critical block, towards one of its ends: any task to that end, and the task at the other end to any
 * place inside. Each estimate is the longest path through the tasks that shift, and takes constant time, since it
 * extends the one before.
 */
final class BlockMoves {
    private final Sequences sequences;
    private final MoveChoice choice;
    private final int direction;
    private final Paths behind;
    private final Paths ahead;

    /** Moves tasks later if {@code direction} is 1, and earlier if it is -1. */
    BlockMoves(Sequences sequences, MoveChoice choice, int direction) {
        this.sequences = sequences;
        this.choice = choice;
        this.direction = direction;
        behind = direction > 0 ? sequences.heads : sequences.tails;
        ahead = direction > 0 ? sequences.tails : sequences.heads;
    }

    /** Offers to put each task from index {@code near} on just past the one at {@code far}. */
    void offerToFarEnd(int[] sequence, int near, int far) {
        int last = sequence[far];
        int beyond = ahead.viaMachine(last);
        // Longest paths over the tasks that are passed: entering at their front or by a job, leaving by a job or at
        // their back.
        int frontToJob = 0;
        int frontToBack = 0;
        int jobToJob = 0;
        int jobToBack = 0;
        for (int at = far; at != near; at -= direction) {
            int passed = sequence[at];
            int ready = behind.viaJobs(passed);
            frontToJob = sequences.duration[passed] + Math.max(ahead.viaJobs(passed), frontToJob);
            frontToBack += sequences.duration[passed];
            jobToJob = Math.max(jobToJob, ready + frontToJob);
            jobToBack = Math.max(jobToBack, ready + frontToBack);
            int task = sequence[at - direction];
            int front = behind.viaMachine(task);
            int start = Math.max(Math.max(front + frontToBack, jobToBack), behind.viaJobs(task));
            int through = start + sequences.duration[task] + Math.max(ahead.viaJobs(task), beyond);
            int estimate = Math.max(Math.max(front + frontToJob, jobToJob), through);
            if (choice.couldTake(estimate, 0) && canPass(task, last)) {
                choice.offer(task, sequences.option[task], far, estimate, 0);
            }
        }
    }

    /** Offers to put the task at {@code near} past each of those before {@code far}, but for the swap with its neighbour. */
    void offerInside(int[] sequence, int near, int far) {
        int task = sequence[near];
        int ready = behind.viaJobs(task);
        int rest = ahead.viaJobs(task);
        int free = behind.viaMachine(task);
        int longest = 0;
        for (int at = near + direction; at != far; at += direction) {
            int passed = sequence[at];
            free = Math.max(free, behind.viaJobs(passed)) + sequences.duration[passed];
            longest = Math.max(longest, free + ahead.viaJobs(passed));
            int estimate = Math.max(
                    longest,
                    Math.max(free, ready) + sequences.duration[task] + Math.max(rest, ahead.viaMachine(passed)));
            if (at != near + direction && choice.couldTake(estimate, 0)) {
                if (!canPass(task, passed)) {
                    return;
                }
                choice.offer(task, sequences.option[task], at, estimate, 0);
            }
        }
    }

    /** True only if none of what the task's jobs put after it can lead to {@code other}, which would close a cycle. */
    private boolean canPass(int task, int other) {
        int[] position = sequences.order.position;
        for (int next : ahead.jobNeighbours[task]) {
            if (next == other) {
                return false;
            }
            if (next < position.length
                    && (position[other] - position[next]) * direction > 0
                    && behind.length[next] <= behind.length[other] - sequences.duration[other]
                    && ahead.length[next] - sequences.duration[next] >= ahead.length[other]) {
                return false;
            }
        }
        return true;
    }
}
