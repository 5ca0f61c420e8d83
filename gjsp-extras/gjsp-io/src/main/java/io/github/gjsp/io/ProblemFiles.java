package io.github.gjsp.io;

import io.github.gjsp.io.benchmark.BenchmarkTextReader;
import io.github.gjsp.io.benchmark.BenchmarkTextWriter;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.io.guess.ProblemTableReader;
import io.github.gjsp.io.json.ProblemJsonReader;
import io.github.gjsp.io.json.ProblemJsonWriter;
import io.github.gjsp.io.overview.UnusedData;
import io.github.gjsp.io.sheet.CsvSheets;
import io.github.gjsp.io.sheet.XlsxWriter;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.tablewriter.ProblemWorkbookWriter;
import io.github.gjsp.io.tablewriter.RoutingSheetWriter;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Reads and writes problems in every {@link FileFormat}.
 *
 * <pre>{@code
 * Problem problem = ProblemFiles.read(Path.of("routings.xlsx"));
 * ProblemFiles.write(problem, Path.of("shop.json"));
 * }</pre>
 *
 * <p>Reading tells the format from the content, and from the ending only where the content fits two. A file's ending
 * picks the format that it is written in, and it is written whole or not at all.
 */
public final class ProblemFiles {
    private ProblemFiles() {}

    /** Reads a problem from a file, or from a folder of tables. */
    public static Problem read(Path file) throws InputException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a problem from a file or a folder that leaves something open. */
    public static Problem read(Path file, ReadOptions options) throws InputException {
        ProblemBuilder draft = readDraft(file, options);
        return InputFiles.explained(file.toString(), () -> built(draft, options));
    }

    /** Reads a problem from a stream, which it leaves open. {@code fileName} serves as a file's name would. */
    public static Problem read(InputStream in, String fileName, ReadOptions options) throws InputException {
        return InputFiles.read(in, fileName, source -> built(draft(source, options), options));
    }

    /** Reads a problem's parts without validating them against each other, so that you can complete them first. */
    public static ProblemBuilder readDraft(Path file, ReadOptions options) throws InputException {
        return Files.isDirectory(file)
                ? InputFiles.explained(
                        file.toString(),
                        () -> ProblemTableReader.readFolder(file, ProblemTableReader.withMapping(options.settings)))
                : InputFiles.read(file, source -> draft(source, options));
    }

    /**
     * Reads a problem for {@link io.github.gjsp.replan.Replan}. Its fixed rows may have gaps or disagree, and it may still name jobs that
     * were taken out.
     */
    public static ProblemBuilder readForReplan(Path file, ReadOptions options) throws InputException {
        return readDraft(file, options.with(copy -> copy.forReplan = true));
    }

    static ProblemBuilder draft(ByteSource source, ReadOptions options) throws IOException {
        ReadSettings settings = ProblemTableReader.withMapping(options.settings);
        DetectedInput input = DetectedInput.of(source, settings.format, settings.encoding, settings.warnings);
        return switch (input.format()) {
            case JSON -> ProblemJsonReader.read(input);
            case CSV, TSV, XLSX -> ProblemTableReader.read(input, settings);
            case FJS, JSP, FJSW ->
                BenchmarkTextReader.read(input, settings.instance, settings.format != null, settings.warnings);
        };
    }

    /** Fails now if writing this problem to this file would fail later: for what it cannot hold, or for its place. */
    public static void requireWritable(Problem problem, Path file) throws IOException {
        formatFor(problem, file, true);
        OutputFiles.requireWritable(file);
    }

    /**
     * Writes a problem.
     *
     * @throws IOException also if the format cannot hold all of it; JSON and xlsx always can
     */
    public static void write(Problem problem, Path file) throws IOException {
        write(problem, file, Locale.ROOT);
    }

    /** The same, with a table's headers in Chinese if that is the locale's language. Either language is read back. */
    public static void write(Problem problem, Path file, Locale locale) throws IOException {
        FileFormat format = formatFor(problem, file, true);
        OutputFiles.write(file, out -> writeAnyway(problem, format, locale, out));
    }

    /** Writes a problem without the ids and notes that the format cannot hold. It still refuses to drop a rule. */
    public static void writeDroppingLabels(Problem problem, Path file) throws IOException {
        writeDroppingLabels(problem, file, Locale.ROOT);
    }

    /** The same in a language, as for {@link #write(Problem, Path, Locale)}. */
    public static void writeDroppingLabels(Problem problem, Path file, Locale locale) throws IOException {
        FileFormat format = formatFor(problem, file, false);
        OutputFiles.write(file, out -> writeAnyway(problem, format, locale, out));
    }

    /** Writes a problem to a stream, which it leaves open. It writes nothing if the format cannot hold all of it. */
    public static void write(Problem problem, FileFormat format, OutputStream out) throws IOException {
        new UnsupportedContent(problem, format).refuse(format.toString(), true);
        writeAnyway(problem, format, Locale.ROOT, out);
    }

    private static FileFormat formatFor(Problem problem, Path file, boolean keepLabels) throws IOException {
        FileFormat format = FileFormat.ofOutput(file, FileFormat.values());
        new UnsupportedContent(problem, format).refuse(file.toString(), keepLabels);
        return format;
    }

    private static void writeAnyway(Problem problem, FileFormat format, Locale locale, OutputStream out)
            throws IOException {
        try {
            switch (format) {
                case JSON -> ProblemJsonWriter.write(problem, out);
                case CSV, TSV ->
                    CsvSheets.write(
                            new RoutingSheetWriter(problem, locale).sheet(true),
                            format == FileFormat.CSV ? ',' : '\t',
                            out);
                case XLSX -> XlsxWriter.write(ProblemWorkbookWriter.sheetsOf(problem, locale), out);
                case FJS, JSP, FJSW -> BenchmarkTextWriter.write(problem, format, out);
            }
        } catch (LinkageError e) {
            throw SharedLibraries.tooOld(e);
        }
    }

    private static Problem built(ProblemBuilder draft, ReadOptions options) {
        Problem problem = draft.build();
        UnusedData.warnings(problem).forEach(options.settings.warnings);
        return problem;
    }
}
