package io.github.gjsp.io;

import io.github.gjsp.problem.InvalidProblemException;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Reads and writes problems.
 *
 * <pre>{@code
 * Problem problem = ProblemFiles.read(Path.of("mk01.txt"));
 * ProblemFiles.write(problem, Path.of("mk01.json"));
 * }</pre>
 *
 * <p>The format is told from the content, and from the ending only where the content fits two.
 */
public final class ProblemFiles {
    private ProblemFiles() {}

    /** Reads a problem from a file. */
    public static Problem read(Path file) throws InputException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a problem from a file that leaves something open. */
    public static Problem read(Path file, ReadOptions options) throws InputException {
        return read(file, options, ProblemBuilder::build);
    }

    /** Reads a problem from a stream, which it leaves open. {@code fileName} serves as a file's name would. */
    public static Problem read(InputStream in, String fileName, ReadOptions options) throws IOException {
        return read(Source.of(in, fileName), options, ProblemBuilder::build);
    }

    /** Reads a problem, and lets {@code finish} change it before it is built and validated. */
    public static Problem read(Path file, ReadOptions options, Function<ProblemBuilder, Problem> finish)
            throws InputException {
        return read(Source.of(file), options, finish);
    }

    private static Problem read(Source source, ReadOptions options, Function<ProblemBuilder, Problem> finish)
            throws InputException {
        String text = TextDecoder.decode(source, options.encoding);
        if (text.isBlank()) {
            throw source.error("the file is empty; it should hold a problem");
        }
        boolean json = options.format == null
                ? source.endsWith(".json") || JsonDocument.looksLikeJson(text)
                : options.format == ProblemFormat.JSON;
        try {
            return finish.apply(
                    json
                            ? ProblemJsonReader.read(source, text)
                            : BenchmarkTextReader.read(source, text, options.format));
        } catch (InvalidProblemException e) {
            throw new InputException(source.name + ": " + e.getMessage(), e);
        }
    }

    /** Writes a problem as JSON, whole or not at all. */
    public static void write(Problem problem, Path file) throws IOException {
        OutputFiles.write(file, out -> writeJson(problem, out));
    }

    /** Writes a problem as JSON to a stream, which it leaves open. */
    public static void writeJson(Problem problem, OutputStream out) throws IOException {
        ProblemJsonWriter.write(problem, out);
    }
}
