package io.github.gjsp.benchmarks.shops;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.OperationBuilder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.Term;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Flexible job shops drawn from a seed. They stand for no real plant. */
public final class MadeUpShops {
    /** What {@link #orFile} takes. */
    public static final String NAMES = "A problem file, plain:N or plant:N for a made-up shop of N operations.";

    private static final int ROUTE_LENGTH = 10;
    private static final int MOST_OPTIONS = 4;
    private static final long DAY = 24 * 60;
    private static final int JOBS_PER_COMBINATION = 10;

    private MadeUpShops() {}

    /** The shop that a word of the command line names. */
    public static Problem orFile(String shop) throws IOException {
        if (!shop.matches("(plain|plant):\\d+")) {
            return ProblemFiles.read(Path.of(shop));
        }
        int operations = Integer.parseInt(shop.substring(shop.indexOf(':') + 1));
        return shop.startsWith("plain") ? plain(operations, 1) : plant(operations, 1, 1);
    }

    /** Jobs of ten operations with up to four machines each; one job in ten shares an operation with the next. */
    public static Problem plain(int operations, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        int jobs = Math.max(2, operations / ROUTE_LENGTH);
        int machines = Math.max(MOST_OPTIONS, (int) Math.sqrt(operations));
        ProblemBuilder shop = Problem.builder("made-up-" + operations);
        for (int job = 0; job < jobs; job++) {
            shop.job("J" + job, route -> {
                for (int step = 0; step < ROUTE_LENGTH; step++) {
                    route.operation("O" + step, operation -> addOptions(operation, machines, random));
                }
            });
        }
        for (int job = 0; job + 1 < jobs; job += JOBS_PER_COMBINATION) {
            String first = "J" + job;
            String second = "J" + (job + 1);
            shop.combine(
                    "C" + job,
                    group -> group.member(first, "O" + random.nextInt(ROUTE_LENGTH))
                            .member(second, "O" + random.nextInt(ROUTE_LENGTH))
                            .on("M" + random.nextInt(machines), random.nextInt(20, 100)));
        }
        return shop.build();
    }

    /**
     * The same shop as a plant, in minutes: two shifts on weekdays, a maintenance stop each month for {@code years},
     * setups between eight families, and releases and due dates spread over the time that the work needs.
     */
    public static Problem plant(int operations, int years, long seed) {
        UniformRandomProvider random = new SplitMix64(seed);
        int machines = Math.max(MOST_OPTIONS, operations / 800);
        long spread = 190L * operations / machines;
        List<Span> shifts = LongStream.range(0, 5)
                .mapToObj(day -> new Span(day * DAY + 6 * 60, day * DAY + 22 * 60))
                .toList();
        ProblemBuilder shop = Problem.builder("made-up-plant-" + operations)
                .objective(Map.of(Term.TARDINESS, 100L, Term.MAKESPAN, 1L));
        for (int number = 0; number < machines; number++) {
            shop.machine("M" + number, machine -> {
                machine.shifts(7 * DAY, shifts).defaultSetup(random.nextInt(15, 45));
                LongStream.range(0, 12L * years)
                        .map(month -> (30 * month + random.nextInt(30)) * DAY)
                        .forEach(from -> machine.downtime(from, from + DAY / 2));
            });
        }
        for (int job = 0; job < operations / ROUTE_LENGTH; job++) {
            String family = "F" + random.nextInt(8);
            long release = random.nextLong(spread);
            shop.job("J" + job, route -> {
                route.release(release).due(release + random.nextInt(2, 6) * DAY).weight(random.nextInt(1, 4));
                for (int step = 0; step < ROUTE_LENGTH; step++) {
                    route.operation(
                            "O" + step,
                            operation -> addOptions(
                                    operation.family(family).pausable(random.nextBoolean()), machines, random));
                }
            });
        }
        return shop.build();
    }

    private static void addOptions(OperationBuilder operation, int machines, UniformRandomProvider random) {
        int typical = random.nextInt(10, 80);
        random.ints(0, machines)
                .distinct()
                .limit(random.nextInt(1, MOST_OPTIONS + 1))
                .forEach(machine -> operation.on("M" + machine, typical + random.nextLong(typical / 2)));
    }
}
