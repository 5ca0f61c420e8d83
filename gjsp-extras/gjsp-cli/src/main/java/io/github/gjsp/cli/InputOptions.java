package io.github.gjsp.cli;

import io.github.gjsp.io.InputException;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ProblemFormat;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.problem.Problem;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that say how to read files. */
final class InputOptions {
    @CommandLine.Option(
            names = "--format",
            paramLabel = "KIND",
            description = "The problem's format, where its content fits two: json, fjs or jsp.")
    private @Nullable ProblemFormat format;

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is not Unicode, such as GB18030 or windows-1252.")
    private @Nullable Charset encoding;

    Problem readProblem(Path file) throws InputException {
        return ProblemFiles.read(file, options());
    }

    StoredSchedule readSchedule(Path file) throws InputException {
        return ScheduleFiles.read(file, options());
    }

    private ReadOptions options() {
        ReadOptions options = ReadOptions.defaults();
        options = format == null ? options : options.withFormat(format);
        return encoding == null ? options : options.withEncoding(encoding);
    }
}
