package io.github.gjsp.io;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.ProblemBuilder;
import org.jspecify.annotations.Nullable;

/** Reads a benchmark text file in whichever of the two forms it fits. */
final class BenchmarkTextReader {
    private BenchmarkTextReader() {}

    /** One way to read the file, with its outcome. */
    private record Attempt(
            @Nullable BenchmarkText shop, @Nullable InputException failure, int reached) {
        ProblemBuilder problem(Source source) throws InputException {
            if (shop == null) {
                throw requireNonNull(failure);
            }
            return shop.toProblem(source.stem());
        }
    }

    static ProblemBuilder read(Source source, String text, @Nullable ProblemFormat stated) throws InputException {
        if (stated != null) {
            return attempt(source, text, stated).problem(source);
        }
        Attempt flexible = attempt(source, text, ProblemFormat.FJS);
        Attempt plain = attempt(source, text, ProblemFormat.JSP);
        // A file named for one form may be a broken one of that form, which must not pass as the other.
        if (source.endsWith(".fjs")) {
            return flexible.problem(source);
        }
        if (source.endsWith(".jsp")) {
            return plain.problem(source);
        }
        if (flexible.shop != null
                && plain.shop != null
                && !flexible.problem(source)
                        .build()
                        .equals(plain.problem(source).build())) {
            throw source.error(
                    "it can be read as a flexible job shop and as a job shop; say which with --format fjs or --format jsp");
        }
        boolean flexibleFitsBetter = flexible.shop != null || (plain.shop == null && flexible.reached >= plain.reached);
        return (flexibleFitsBetter ? flexible : plain).problem(source);
    }

    private static Attempt attempt(Source source, String text, ProblemFormat format) {
        NumberScanner scanner = new NumberScanner(source, text);
        try {
            return new Attempt(
                    format == ProblemFormat.FJS ? BenchmarkText.flexible(scanner) : jobShop(source, text, scanner),
                    null,
                    scanner.position());
        } catch (InputException e) {
            String form = format == ProblemFormat.FJS ? "a flexible job shop" : "a job shop";
            return new Attempt(
                    null, new InputException(e.getMessage() + " (read as " + form + ")", e), scanner.position());
        }
    }

    private static BenchmarkText jobShop(Source source, String text, NumberScanner scanner) throws InputException {
        NumberScanner ahead = new NumberScanner(source, text);
        boolean terminated = false;
        long lines = 0;
        while (!ahead.atEnd()) {
            terminated |= ahead.word("a number").equals("-1");
            lines += ahead.atLineEnd() ? 1 : 0;
        }
        return BenchmarkText.jobShop(scanner, terminated, lines);
    }
}
