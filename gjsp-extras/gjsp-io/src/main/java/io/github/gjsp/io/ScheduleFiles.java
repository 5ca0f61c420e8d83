package io.github.gjsp.io;

import io.github.gjsp.solver.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Reads and writes schedules.
 *
 * <pre>{@code
 * ScheduleFiles.write(result, Path.of("plan.json"));
 * List<String> faults = ScheduleFiles.read(Path.of("plan.json")).faultsAgainst(problem);
 * }</pre>
 */
public final class ScheduleFiles {
    private ScheduleFiles() {}

    /** Reads a schedule from a file. It may be for any problem, and need not be feasible. */
    public static StoredSchedule read(Path file) throws InputException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a schedule from a file that leaves something open. */
    public static StoredSchedule read(Path file, ReadOptions options) throws InputException {
        return read(Source.of(file), options);
    }

    /** Reads a schedule from a stream, which it leaves open. {@code fileName} serves as a file's name would. */
    public static StoredSchedule read(InputStream in, String fileName, ReadOptions options) throws IOException {
        return read(Source.of(in, fileName), options);
    }

    private static StoredSchedule read(Source source, ReadOptions options) throws InputException {
        return ScheduleJsonReader.read(source, TextDecoder.decode(source, options.encoding));
    }

    /** Writes a result as JSON, whole or not at all. */
    public static void write(Result result, Path file) throws IOException {
        OutputFiles.write(file, out -> writeJson(result, out));
    }

    /** Writes a result as JSON to a stream, which it leaves open. */
    public static void writeJson(Result result, OutputStream out) throws IOException {
        ScheduleJsonWriter.write(result, out);
    }
}
