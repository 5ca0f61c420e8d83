package io.github.gjsp.io;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The routes of a benchmark text file, with the file's own machine numbers. Nothing is sized by what a header claims. */
final class BenchmarkText {
    private final NumberScanner scanner;
    private final int jobCount;
    private final int machineCount;

    /** For each job, for each operation: machine, duration, machine, duration and so on. */
    private final List<List<long[]>> routes = new ArrayList<>();

    private boolean usesZero;
    private boolean usesLast;
    private int operationCount;

    private BenchmarkText(NumberScanner scanner) throws InputException {
        this.scanner = scanner;
        jobCount = (int) scanner.number("the number of jobs", 0, Problem.MAX_OPERATIONS);
        machineCount = (int) scanner.number("the number of machines", 0, Problem.MAX_MACHINES);
    }

    static BenchmarkText flexible(NumberScanner scanner) throws InputException {
        BenchmarkText shop = new BenchmarkText(scanner);
        if (!scanner.atLineEnd()) {
            String mean = scanner.word("the mean number of options");
            if (!mean.matches("\\d+([.,]\\d*)?") || !scanner.atLineEnd()) {
                throw scanner.error("the header goes on with " + Source.quote(mean)
                        + "; it should be: jobs, machines, and perhaps the mean number of options");
            }
        }
        while (shop.routes.size() < shop.jobCount) {
            shop.routes.add(shop.flexibleRoute());
        }
        return shop.whole();
    }

    private List<long[]> flexibleRoute() throws InputException {
        String job = "job " + (routes.size() + 1);
        List<long[]> route = new ArrayList<>();
        long length = scanner.number("the number of operations of " + job, 1, Problem.MAX_OPERATIONS);
        while (route.size() < length) {
            route.add(operation((int) scanner.number("a number of options in " + job, 1, Math.max(1, machineCount))));
        }
        return route;
    }

    /** With a line for each job, line ends close them, and {@code -1 -1} is optional. Otherwise only that does. */
    static BenchmarkText jobShop(NumberScanner scanner, boolean terminated, long lines) throws InputException {
        BenchmarkText shop = new BenchmarkText(scanner);
        if (!scanner.atLineEnd()) {
            throw scanner.error("the header has more than two numbers; it should be: jobs, machines");
        }
        boolean wraps = terminated && lines - 1 != shop.jobCount;
        while (shop.routes.size() < shop.jobCount) {
            List<long[]> route = new ArrayList<>();
            boolean closed;
            do {
                route.add(shop.pair(wraps));
                closed = scanner.skipTerminator() || scanner.atEnd() || (!wraps && scanner.atLineEnd());
            } while (!closed);
            shop.routes.add(route);
        }
        return shop.whole();
    }

    private long[] pair(boolean wraps) throws InputException {
        countOperation();
        long machine = machine();
        if (!wraps && scanner.atLineEnd()) {
            throw scanner.error("the line ends on machine " + machine + "; add its duration");
        }
        return new long[] {machine, duration()};
    }

    private long[] operation(int options) throws InputException {
        countOperation();
        long[] pairs = new long[2 * options];
        Set<Long> machines = new HashSet<>();
        for (int index = 0; index < pairs.length; index += 2) {
            pairs[index] = machine();
            if (!machines.add(pairs[index])) {
                throw scanner.error("an operation lists machine " + pairs[index] + " twice; keep one duration for it");
            }
            pairs[index + 1] = duration();
        }
        return pairs;
    }

    private void countOperation() throws InputException {
        if (++operationCount > Problem.MAX_OPERATIONS) {
            throw scanner.error("there are more than " + Problem.MAX_OPERATIONS + " operations; split the problem");
        }
    }

    private long machine() throws InputException {
        long machine = scanner.number("a machine", 0, machineCount);
        usesZero |= machine == 0;
        usesLast |= machine == machineCount;
        if (usesZero && usesLast) {
            throw scanner.error("machines 0 and " + machineCount + " both occur, which is more than the " + machineCount
                    + " in the header; count from 0 or from 1");
        }
        return machine;
    }

    private long duration() throws InputException {
        return scanner.number("a duration", 0, Problem.MAX_TIME);
    }

    private BenchmarkText whole() throws InputException {
        if (!scanner.atEnd()) {
            String extra = scanner.word("a number");
            throw scanner.error(Source.quote(extra) + " follows the last of the " + jobCount
                    + " jobs; remove it, or correct the header");
        }
        return this;
    }

    ProblemBuilder toProblem(String name) {
        String[] machines = IntStream.rangeClosed(0, machineCount)
                .mapToObj(number -> "M" + number)
                .toArray(String[]::new);
        int first = usesZero ? 0 : 1;
        ProblemBuilder problem =
                Problem.builder(name).machines(Arrays.copyOfRange(machines, first, first + machineCount));
        int jobNumber = 0;
        for (List<long[]> route : routes) {
            problem.job("J" + ++jobNumber, job -> {
                int step = 0;
                for (long[] pairs : route) {
                    job.operation("O" + ++step, operation -> {
                        for (int index = 0; index < pairs.length; index += 2) {
                            operation.on(machines[(int) pairs[index]], pairs[index + 1]);
                        }
                    });
                }
            });
        }
        return problem;
    }
}
