import static io.github.gjsp.problem.Option.on;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;

/** Two made-up mould inserts whose cavity is machined in one go. */
public final class Mould {
    private Mould() {}

    public static void main(String[] arguments) {
        Problem problem = Problem.builder("mould 17")
                .job("Insert A", job -> job.operation("10", on("Mill", 17)).operation("20"))
                .job(
                        "Insert B",
                        job -> job.operation("10", on("Mill", 30), on("EDM", 45))
                                .operation("20"))
                .combine(
                        "Cavity",
                        group -> group.member("Insert A", "20")
                                .member("Insert B", "20")
                                .on("Mill", 150))
                .build();

        Schedule plan = Solvers.memetic().build().solve(problem).schedule();
        plan.assignments().forEach(System.out::println);
    }
}
