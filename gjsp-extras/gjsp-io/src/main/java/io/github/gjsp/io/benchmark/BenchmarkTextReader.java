package io.github.gjsp.io.benchmark;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.benchmark.BenchmarkTextParser.Layout;
import io.github.gjsp.io.benchmark.Instances.Instance;
import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a benchmark text file in whichever of the forms it fits. */
public final class BenchmarkTextReader {
    private BenchmarkTextReader() {}

    private static final int MAX_BYTES = 64 << 20;

    /** Whether the file fits a form, and how far it does if not. */
    private record Attempt(Layout layout, @Nullable BadInputException failure, int reached) {}

    /** Reads the instance of this name; with none, the file must hold only one. */
    public static ProblemBuilder read(
            DetectedInput input, @Nullable String instanceName, boolean formatIsStated, Consumer<Message> warnings)
            throws IOException {
        ByteSource source = input.source();
        source.requireAtMost(MAX_BYTES, Message.of("benchmark.textFile"));
        Instance instance =
                LooseText.belowWords(new Instances(source, input.text().head(MAX_BYTES)).choose(instanceName));
        Attempt workers = attempt(source, instance, Layout.WORKERS);
        boolean namedForWorkers = input.format() == FileFormat.FJSW;
        if (namedForWorkers && (formatIsStated || workers.failure == null)) {
            return problem(source, instance, workers);
        }
        Attempt other = bestAttempt(input, instance);
        if (other.failure != null) {
            Optional<Instance> sized = workers.failure == null ? Optional.empty() : withSize(input, instance);
            if (sized.isPresent()) {
                warnings.accept(Message.of("benchmark.noSizeLine").with("file", source.name));
                return problem(source, sized.get(), attempt(source, sized.get(), Layout.PAIRS));
            }
            boolean fitsBetter = workers.failure == null || workers.reached > other.reached;
            return problem(
                    source,
                    instance,
                    namedForWorkers || (fitsBetter && input.format() == FileFormat.FJS) ? workers : other);
        }
        // Such a file has always opened as the other form, so it still does.
        if (workers.failure == null && !formatIsStated) {
            warnings.accept(Message.of("benchmark.alsoWithWorkers")
                    .with("file", source.name)
                    .with("layout", other.layout.description)
                    .with("otherLayout", Layout.WORKERS.description));
        }
        return problem(source, instance, other);
    }

    /** The instance with the line for its size, if it is a job shop that lacks only that. */
    private static Optional<Instance> withSize(DetectedInput input, Instance instance) {
        boolean isNamedOtherwise =
                input.format() == FileFormat.FJSW || (input.formatIsCertain() && input.format() == FileFormat.FJS);
        return isNamedOtherwise || instance.hasMatrices()
                ? Optional.empty()
                : LooseText.withSize(instance)
                        .filter(sized -> attempt(input.source(), sized, Layout.PAIRS).failure == null);
    }

    private static Attempt bestAttempt(DetectedInput input, Instance instance) throws BadInputException {
        ByteSource source = input.source();
        if (instance.hasMatrices()) {
            return attempt(source, instance, Layout.MATRICES);
        }
        // A file named for one form may be a broken one of that form, which must not pass as the other.
        if (input.formatIsCertain()) {
            return attempt(source, instance, input.format() == FileFormat.FJS ? Layout.FLEXIBLE : Layout.PAIRS);
        }
        Attempt flexible = attempt(source, instance, Layout.FLEXIBLE);
        Attempt plain = attempt(source, instance, Layout.PAIRS);
        if (flexible.failure == null
                && plain.failure == null
                && !problem(source, instance, flexible)
                        .build()
                        .equals(problem(source, instance, plain).build())) {
            throw source.error(Message.of("benchmark.ambiguous"));
        }
        if (flexible.failure == null || plain.failure == null) {
            return flexible.failure == null ? flexible : plain;
        }
        // Copies of Taillard's files often lack the headings.
        Attempt matrices = attempt(source, instance, Layout.MATRICES);
        return matrices.failure == null ? matrices : flexible.reached >= plain.reached ? flexible : plain;
    }

    /** Keeps nothing, so that a file past the limits is refused in any heap. */
    private static Attempt attempt(ByteSource source, Instance instance, Layout layout) {
        NumberScanner scanner = new NumberScanner(source, instance.text(), instance.firstLine());
        try {
            new BenchmarkTextParser(scanner, route -> {}, false).read(layout);
            return new Attempt(layout, null, scanner.position());
        } catch (BadInputException e) {
            return new Attempt(
                    layout,
                    new BadInputException(
                            Messages.first(e).at(Message.of("place.layout").with("layout", layout.description)), e),
                    scanner.position());
        }
    }

    private static ProblemBuilder problem(ByteSource source, Instance instance, Attempt attempt)
            throws BadInputException {
        if (attempt.failure != null) {
            throw attempt.failure;
        }
        List<List<long[]>> routes = new ArrayList<>();
        BenchmarkTextParser shop = new BenchmarkTextParser(
                new NumberScanner(source, instance.text(), instance.firstLine()), routes::add, true);
        shop.read(attempt.layout);
        int first = shop.usesZero ? 0 : 1;
        String[] machines = IntStream.range(first, first + shop.machineCount)
                .mapToObj(number -> "M" + number)
                .toArray(String[]::new);
        ProblemBuilder problem = Problem.builder(instance.name()).machines(machines);
        String[] workers = IntStream.rangeClosed(1, shop.workerCount)
                .mapToObj(number -> "W" + number)
                .toArray(String[]::new);
        Stream.of(workers).forEach(worker -> problem.resource(worker, resource -> {}));
        int stride = attempt.layout == Layout.WORKERS ? 3 : 2;
        String[] operations = IntStream.rangeClosed(
                        1, routes.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(number -> "O" + number)
                .toArray(String[]::new);
        int jobNumber = 0;
        for (List<long[]> route : routes) {
            problem.job("J" + ++jobNumber, job -> {
                int step = 0;
                for (long[] options : route) {
                    job.operation(operations[step++], operation -> {
                        for (int index = 0; index < options.length; index += stride) {
                            String machine = machines[(int) options[index] - first];
                            if (attempt.layout == Layout.WORKERS) {
                                operation.on(machine, workers[(int) options[index + 1] - 1], options[index + 2]);
                            } else {
                                operation.on(machine, options[index + 1]);
                            }
                        }
                    });
                }
            });
        }
        return problem;
    }
}
