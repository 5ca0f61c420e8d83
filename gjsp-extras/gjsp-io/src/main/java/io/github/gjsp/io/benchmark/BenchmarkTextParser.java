package io.github.gjsp.io.benchmark;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** The grammar of the benchmark text files. Nothing is sized by what a header claims until a first pass has borne it out. */
final class BenchmarkTextParser {
    /** How the numbers after the header are arranged. */
    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    enum Layout {
        FLEXIBLE(Message.of("benchmark.flexible")),
        WORKERS(Message.of("benchmark.withWorkers")),
        PAIRS(Message.of("benchmark.jobShop")),
        MATRICES(Message.of("benchmark.taillard"));

        final Message description;

        Layout(Message description) {
            this.description = description;
        }
    }

    final int machineCount;
    boolean usesZero;
    int workerCount;

    private final NumberScanner scanner;
    private final int jobCount;
    private final Consumer<List<long[]>> routes;
    private final boolean keep;
    private final int[] lastListedBy;
    private boolean usesLast;
    private int[] workerLastListedBy = {};
    private int optionCount;
    private int operationCount;

    /** Each job goes to {@code routes}; if {@code keep}, with each operation as machine, duration, machine and so on; with workers, as machine, worker, duration. */
    BenchmarkTextParser(NumberScanner scanner, Consumer<List<long[]>> routes, boolean keep) throws BadInputException {
        this.scanner = scanner;
        this.routes = routes;
        this.keep = keep;
        jobCount = (int) scanner.number(Message.of("benchmark.jobCount"), 0, Problem.MAX_OPERATIONS);
        machineCount = (int) scanner.number(Message.of("benchmark.machineCount"), 0, Problem.MAX_MACHINES);
        lastListedBy = new int[machineCount + 1];
    }

    void read(Layout layout) throws BadInputException {
        switch (layout) {
            case FLEXIBLE -> readFlexible();
            case WORKERS -> readWithWorkers();
            case PAIRS -> readJobShop();
            case MATRICES -> readMatrices();
        }
        if (!scanner.atEnd()) {
            String extra = scanner.word(Message.of("benchmark.number"));
            throw scanner.error(
                    Message.of("benchmark.extraText").with("extra", extra).with("jobs", jobCount));
        }
    }

    private void readFlexible() throws BadInputException {
        if (!scanner.atLineEnd()) {
            String mean = scanner.word(Message.of("benchmark.meanOptions"));
            if (!mean.matches("\\d+([.,]\\d*)?") || !scanner.atLineEnd()) {
                throw scanner.error(Message.of("benchmark.longFlexibleHeader").with("text", mean));
            }
        }
        readRoutes(false);
    }

    private void readWithWorkers() throws BadInputException {
        boolean stated = !scanner.atLineEnd();
        workerCount = stated ? (int) scanner.number(Message.of("benchmark.workerCount"), 0, Problem.MAX_MACHINES) : 0;
        if (!stated || !scanner.atLineEnd()) {
            throw scanner.error(Message.of("benchmark.badWorkersHeader"));
        }
        workerLastListedBy = new int[workerCount + 1];
        readRoutes(true);
    }

    private void readRoutes(boolean withWorkers) throws BadInputException {
        for (int job = 1; job <= jobCount; job++) {
            List<long[]> route = new ArrayList<>();
            Message options = Message.of("benchmark.optionCount").with("number", job);
            for (long left = scanner.number(
                            Message.of("benchmark.operationCount").with("number", job), 1, Problem.MAX_OPERATIONS);
                    left > 0;
                    left--) {
                int count = (int) scanner.number(options, 1, Math.max(1, machineCount));
                append(route, withWorkers ? operationWithWorkers(count) : operation(count));
            }
            routes.accept(route);
        }
    }

    /** With a line for each job, line ends close them, and {@code -1 -1} is optional. Otherwise only that does. */
    private void readJobShop() throws BadInputException {
        if (!scanner.atLineEnd()) {
            throw scanner.error(Message.of("benchmark.longHeader"));
        }
        boolean wraps = scanner.hasTerminatorsOnOtherThan(jobCount);
        for (int job = 0; job < jobCount; job++) {
            List<long[]> route = new ArrayList<>();
            do {
                append(route, pair(wraps));
            } while (!(scanner.skipTerminator() || scanner.atEnd() || (!wraps && scanner.atLineEnd())));
            routes.accept(route);
        }
    }

    /** All the durations and then all the machines, each job's in the order of its route. */
    private void readMatrices() throws BadInputException {
        while (!scanner.atLineEnd()) {
            scanner.number(Message.of("benchmark.seedOrBound"), 0, Long.MAX_VALUE);
        }
        if ((long) jobCount * machineCount > Problem.MAX_OPERATIONS) {
            throw tooManyOperations();
        }
        boolean headed = scanner.skipHeading("Times");
        long[] durations = new long[keep ? jobCount * machineCount : 0];
        long longest = 0;
        for (int index = 0; index < jobCount * machineCount; index++) {
            long duration = duration();
            longest = Math.max(longest, duration);
            if (keep) {
                durations[index] = duration;
            }
        }
        if (headed && !scanner.skipHeading("Machines")) {
            throw scanner.error(Message.of("benchmark.noMachinesLine")
                    .with("jobs", jobCount)
                    .with("machines", machineCount));
        }
        if (!headed && longest <= machineCount) {
            throw scanner.error(Message.of("benchmark.timesOrMachines"));
        }
        for (int job = 0; job < jobCount; job++) {
            List<long[]> route = new ArrayList<>();
            for (int step = 0; step < machineCount; step++) {
                int machine = (int) machine();
                if (lastListedBy[machine] == job + 1 && !headed) {
                    throw scanner.error(
                            Message.of("benchmark.machineVisitedTwice").with("number", machine));
                }
                lastListedBy[machine] = job + 1;
                append(route, new long[] {machine, keep ? durations[job * machineCount + step] : 0});
            }
            routes.accept(route);
        }
    }

    private BadInputException tooManyOperations() {
        return scanner.error(Message.of("file.tooManyOperations").with("limit", Problem.MAX_OPERATIONS));
    }

    private void append(List<long[]> route, long[] operation) {
        if (keep) {
            route.add(operation);
        }
    }

    private long[] pair(boolean wraps) throws BadInputException {
        countOperation();
        long machine = machine();
        if (!wraps && scanner.atLineEnd()) {
            throw scanner.error(Message.of("benchmark.noDuration").with("number", machine));
        }
        return new long[] {machine, duration()};
    }

    private long[] operation(int options) throws BadInputException {
        countOperation();
        long[] pairs = new long[2 * options];

        for (int index = 0; index < pairs.length; index += 2) {
            pairs[index] = nextOption();
            pairs[index + 1] = duration();
        }
        return pairs;
    }

    private long[] operationWithWorkers(int options) throws BadInputException {
        countOperation();
        LongStream.Builder triples = LongStream.builder();
        for (int option = 0; option < options; option++) {
            long machine = nextOption();
            optionCount++;
            for (long left = scanner.number(Message.of("benchmark.workerChoices"), 1, Math.max(1, workerCount));
                    left > 0;
                    left--) {
                int worker = (int) scanner.number(Message.of("name.aWorker"), 1, workerCount);
                if (workerLastListedBy[worker] == optionCount) {
                    throw scanner.error(Message.of("benchmark.workerTwice")
                            .with("worker", worker)
                            .with("number", machine));
                }
                workerLastListedBy[worker] = optionCount;
                long duration = duration();
                if (keep) {
                    triples.add(machine).add(worker).add(duration);
                }
            }
        }
        return triples.build().toArray();
    }

    private long nextOption() throws BadInputException {
        int machine = (int) machine();
        if (lastListedBy[machine] == operationCount) {
            throw scanner.error(Message.of("benchmark.machineTwice").with("number", machine));
        }
        lastListedBy[machine] = operationCount;
        return machine;
    }

    private void countOperation() throws BadInputException {
        if (++operationCount > Problem.MAX_OPERATIONS) {
            throw tooManyOperations();
        }
    }

    private long machine() throws BadInputException {
        long machine = scanner.number(Message.of("name.aMachine"), 0, machineCount);
        usesZero |= machine == 0;
        usesLast |= machine == machineCount;
        if (usesZero && usesLast) {
            throw scanner.error(Message.of("benchmark.mixedNumbering").with("machines", machineCount));
        }
        return machine;
    }

    private long duration() throws BadInputException {
        return scanner.number(Message.of("benchmark.duration"), 0, Problem.MAX_TIME);
    }
}
