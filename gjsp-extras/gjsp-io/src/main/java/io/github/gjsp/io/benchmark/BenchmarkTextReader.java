package io.github.gjsp.io.benchmark;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a benchmark text file in whichever of the two forms it fits. */
public final class BenchmarkTextReader {
    private BenchmarkTextReader() {}

    private static final int MAX_BYTES = 64 << 20;

    /** Whether the file fits a form, and how far it does if not. */
    private record Attempt(FileFormat format, @Nullable BadInputException failure, int reached) {}

    public static ProblemBuilder read(DetectedInput input) throws IOException {
        ByteSource source = input.source();
        source.requireAtMost(MAX_BYTES, "a benchmark text file");
        String text = input.text().head(MAX_BYTES);
        // A file named for one form may be a broken one of that form, which must not pass as the other.
        if (input.formatIsCertain()) {
            return problem(source, text, attempt(source, text, input.format()));
        }
        Attempt flexible = attempt(source, text, FileFormat.FJS);
        Attempt plain = attempt(source, text, FileFormat.JSP);
        if (flexible.failure == null
                && plain.failure == null
                && !problem(source, text, flexible)
                        .build()
                        .equals(problem(source, text, plain).build())) {
            throw source.error(
                    "it can be read as a flexible job shop and as a job shop; say which with --format fjs or --format jsp");
        }
        boolean flexibleFitsBetter =
                flexible.failure == null || (plain.failure != null && flexible.reached >= plain.reached);
        return problem(source, text, flexibleFitsBetter ? flexible : plain);
    }

    /** Keeps nothing, so that a file past the limits is refused in any heap. */
    private static Attempt attempt(ByteSource source, String text, FileFormat format) {
        NumberScanner scanner = new NumberScanner(source, text);
        try {
            new BenchmarkTextParser(scanner, route -> {}, false).read(format);
            return new Attempt(format, null, scanner.position());
        } catch (BadInputException e) {
            String form = format == FileFormat.FJS ? "a flexible job shop" : "a job shop";
            return new Attempt(
                    format, new BadInputException(e.getMessage() + " (read as " + form + ")", e), scanner.position());
        }
    }

    private static ProblemBuilder problem(ByteSource source, String text, Attempt attempt) throws BadInputException {
        if (attempt.failure != null) {
            throw attempt.failure;
        }
        List<List<long[]>> routes = new ArrayList<>();
        BenchmarkTextParser shop = new BenchmarkTextParser(new NumberScanner(source, text), routes::add, true);
        shop.read(attempt.format);
        int first = shop.usesZero ? 0 : 1;
        String[] machines = IntStream.range(first, first + shop.machineCount)
                .mapToObj(number -> "M" + number)
                .toArray(String[]::new);
        ProblemBuilder problem = Problem.builder(source.stem()).machines(machines);
        String[] operations = IntStream.rangeClosed(
                        1, routes.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(number -> "O" + number)
                .toArray(String[]::new);
        int jobNumber = 0;
        for (List<long[]> route : routes) {
            problem.job("J" + ++jobNumber, job -> {
                int step = 0;
                for (long[] pairs : route) {
                    job.operation(operations[step++], operation -> {
                        for (int index = 0; index < pairs.length; index += 2) {
                            operation.on(machines[(int) pairs[index] - first], pairs[index + 1]);
                        }
                    });
                }
            });
        }
        return problem;
    }
}
