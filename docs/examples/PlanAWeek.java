import static io.github.gjsp.problem.Option.on;
import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.DayOfWeek.TUESDAY;
import static java.time.DayOfWeek.WEDNESDAY;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;

import io.github.gjsp.Solvers;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Map;

/** Plans a week of a made-up tool room, takes a breakdown and a rush order, and plans again. */
public final class PlanAWeek {
    private static final LocalDateTime WEEK_START = LocalDateTime.of(2027, 1, 4, 0, 0);

    private PlanAWeek() {}

    public static void main(String[] arguments) {
        Problem week = toolRoom();
        Solver solver = Solvers.memetic().generations(40).build();
        Schedule plan = solver.solve(week).schedule();

        LocalDateTime now = WEEK_START.plusDays(1).withHour(9);
        Problem changed = week.toBuilder()
                .editMachine("Mill 1", mill -> mill.downtime(now, now.plusHours(5)))
                .job("Rush", job -> job.due(now.withHour(14)).weight(5).operation("Mill", on("Mill 2", ofHours(2))))
                .build();
        Replan replan = Replan.at(now, changed, plan);
        replan.plannedAgain().forEach((operation, reason) -> System.out.println(operation + " restarts: " + reason));

        SolveHandle handle = replan.start(solver);
        Schedule newPlan = handle.result().join().schedule();
        System.out.println(PlanChanges.between(plan, newPlan));

        ScheduleAnalysis analysis = ScheduleAnalysis.of(newPlan);
        analysis.jobs().forEach(System.out::println);
        analysis.machines().forEach(System.out::println);
        System.out.println(analysis.waitOf("Rush", "Mill"));
    }

    private static Problem toolRoom() {
        ProblemBuilder shop = Problem.builder("tool room")
                .clock(PlantClock.of(ChronoUnit.MINUTES).startingAt(WEEK_START))
                .objective(Map.of(Term.TARDINESS, 100L, Term.MAKESPAN, 1L))
                .machine("Mill 1", mill -> dayShift(mill).defaultSetup(ofMinutes(45)))
                .machine("Mill 2", mill -> dayShift(mill).defaultSetup(ofMinutes(30)))
                .machine("Grinder", PlanAWeek::dayShift)
                .machines("Furnace");
        for (int order = 1; order <= 8; order++) {
            String material = order % 2 == 0 ? "steel" : "copper";
            LocalDateTime due = WEEK_START.plusDays(2 + order / 3).withHour(14);
            shop.job(
                    "Order " + order,
                    job -> job.due(due)
                            .operation(
                                    "Mill",
                                    mill -> mill.on("Mill 1", ofHours(4))
                                            .on("Mill 2", ofHours(5))
                                            .family(material)
                                            .pausable(true))
                            .operation(
                                    "Harden",
                                    harden -> harden.on("Furnace", ofHours(6)).lag(ofHours(3)))
                            .operation("Grind", on("Grinder", ofMinutes(150))));
        }
        return shop.combine(
                        "One charge",
                        charge -> charge.member("Order 2", "Harden").member("Order 4", "Harden"))
                .build();
    }

    private static MachineBuilder dayShift(MachineBuilder machine) {
        return machine.weeklyShift(
                LocalTime.of(6, 0), LocalTime.of(14, 0), MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY);
    }
}
