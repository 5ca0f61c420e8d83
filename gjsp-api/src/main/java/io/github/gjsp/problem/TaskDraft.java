package io.github.gjsp.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task on its way from the definition to the graph. */
final class TaskDraft {
    static final int UNNUMBERED = -1;

    final int[] jobs;
    final int[] steps;
    final @Nullable CombinedOperation group;
    final List<TaskDraft> predecessors = new ArrayList<>(1);
    int[] machines = {};
    long[] durations = {};
    int number = UNNUMBERED;

    TaskDraft(int[] jobs, int[] steps, @Nullable CombinedOperation group) {
        this.jobs = jobs;
        this.steps = steps;
        this.group = group;
    }

    /** A task in the user's ids, given its group if it has one, and its first member. */
    static String describe(@Nullable CombinedOperation group, Job job, int step) {
        return group == null ? job.id() + "/" + job.operations().get(step).id() : group.id() + " " + group.members();
    }

    String describe(Definition definition) {
        return describe(group, definition.jobs().get(jobs[0]), steps[0]);
    }
}
