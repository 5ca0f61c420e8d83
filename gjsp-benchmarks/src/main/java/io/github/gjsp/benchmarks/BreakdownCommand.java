package io.github.gjsp.benchmarks;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "breakdown",
        description = "Breaks a machine for 30 ticks in a settled plan, and sets the replan against a fresh search.")
final class BreakdownCommand implements Callable<Integer> {
    private static final int LENGTH = 30;

    @Parameters(arity = "1..*", paramLabel = "SHOP", description = MadeUpShops.NAMES)
    private List<String> shops = List.of();

    @CommandLine.Option(names = "--settle", description = "Seconds for the first plan (default 30).")
    private double settle = 30;

    @CommandLine.Option(names = "--seconds", description = "Seconds for each replan and each fresh search (default 2).")
    private double seconds = 2;

    @CommandLine.Option(names = "--events", description = "Breakdowns for each shop (default 20).")
    private int events = 20;

    @Override
    public Integer call() throws IOException {
        for (String shop : shops) {
            measure(shop, solver(settle).solve(MadeUpShops.orFile(shop)).schedule());
        }
        return CommandLine.ExitCode.OK;
    }

    private static Solver solver(double limit) {
        return Solvers.memetic()
                .threads(2)
                .timeLimit(Duration.ofMillis(Math.round(1000 * limit)))
                .build();
    }

    private void measure(String shop, Schedule plan) {
        UniformRandomProvider random = new SplitMix64(1L);
        double[] changed = new double[events];
        double[] above = new double[events];
        long quiet = 0;
        for (int event = 0; event < events; event++) {
            // It strikes an operation that is running in the first half of the plan.
            Assignment hit =
                    plan.assignments().get(random.nextInt(plan.assignments().size() / 2));
            long now = (hit.start() + hit.end()) / 2;
            Replan undisturbed = Replan.at(now, plan.problem(), plan);
            Replan replan = undisturbed.withBreakdown(hit.machine(), now, now + LENGTH);
            Schedule next = replan.solve(solver(seconds)).schedule();
            changed[event] = 100.0
                    * replan.changes(next).changed().size()
                    / (next.assignments().size() - replan.problem().fixed().size());
            above[event] = 100.0
                            * next.objective()
                            / Math.max(
                                    1, solver(seconds).solve(replan.problem()).objective())
                    - 100;
            quiet += event < 3
                    ? undisturbed
                            .changes(undisturbed.solve(solver(seconds)).schedule())
                            .moved()
                            .size()
                    : 0;
        }
        Arrays.sort(changed);
        Arrays.sort(above);
        System.out.printf(
                Locale.ROOT,
                "%s: changed %.1f%% (median), %.1f%% (most); against a fresh search %+.2f%% (median), %+.2f%% (most); moved in three replans with no event: %d%n",
                shop,
                median(changed),
                changed[events - 1],
                median(above),
                above[events - 1],
                quiet);
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
