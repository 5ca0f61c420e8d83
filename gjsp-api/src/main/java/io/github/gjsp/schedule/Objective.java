package io.github.gjsp.schedule;

/**
 * Your own measure of a schedule, such as energy or cost, to minimise in place of the problem's objective.
 *
 * <pre>{@code
 * Objective energy = plan -> plan.makespan() + 5L * plan.onMachine("Furnace").size();
 * Solver solver = Solvers.memetic().objective(energy).build();
 * }</pre>
 *
 * <p>It is called from several threads at once, and must give equal schedules equal values. Solvers start each task as
 * early as its order allows, so they will not add idle time that an objective would reward.
 */
@FunctionalInterface
public interface Objective {
    /** A value of 0 or more, of which less is better. */
    long evaluate(Schedule schedule);
}
