package io.github.gjsp.io.guess;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.io.problemtable.TableProblem;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.io.table.Mapping;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.InvalidProblemException;
import io.github.gjsp.problem.ProblemBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a problem from one table of routings, or from a workbook or a folder that adds the optional sheets. */
public final class ProblemTableReader {
    private static final Pattern OUR_OWN_HEADER =
            Pattern.compile("\uFEFF(?:job([,\t])step\\1operation\\1machine\\1duration|工件([,\t])工序号\\2工序\\2设备\\2加工时间)");
    private static final int BYTES_OF_OUR_HEADER = 64;

    private final List<Sheet> sheets;
    private final boolean isFolder;
    private final Diagnostics file;
    private final boolean isOurOwn;

    private ProblemTableReader(List<Sheet> sheets, boolean isFolder, Diagnostics file) throws IOException {
        this.sheets = sheets;
        this.isFolder = isFolder;
        this.file = file;
        isOurOwn = OUR_OWN_HEADER
                .matcher(new String(file.source.head(BYTES_OF_OUR_HEADER), StandardCharsets.UTF_8))
                .lookingAt();
    }

    /** The options, with what their mapping adds to them. */
    public static ReadSettings withMapping(ReadSettings options) {
        return MappingSetting.under(options);
    }

    public static ProblemBuilder read(DetectedInput input, ReadSettings options) throws IOException {
        Diagnostics file = new Diagnostics(input.source(), options, options.columns.before(options.mapping));
        return new ProblemTableReader(InputSheets.of(input, SheetKind.OPERATIONS, file), false, file).read();
    }

    public static ProblemBuilder readFolder(Path folder, ReadSettings options) throws IOException {
        // A folder has no bytes of its own, but it gives messages and the problem their name.
        boolean hasName = !String.valueOf(folder.getFileName()).matches("\\.{0,2}");
        Diagnostics file = new Diagnostics(
                ByteSource.of(
                        InputStream.nullInputStream(),
                        (hasName ? folder : folder.toAbsolutePath().normalize()).toString()),
                options,
                options.columns.before(options.mapping));
        return new ProblemTableReader(InputSheets.ofFolder(folder, file), true, file).read();
    }

    /** If the tables have errors, what is in {@link Doubt} is left out, provided that this mends them. */
    private ProblemBuilder read() throws BadInputException {
        Reading first = new Reading(file.mapping);
        Reading last = first;
        List<Message> leftOut = new ArrayList<>();
        while (last.fault.isPresent() && last.doubt.isPresent()) {
            leftOut.add(Message.of("table.leftOut")
                    .with("file", file.source.name)
                    .with("what", last.doubt.get().what())
                    .with("fault", last.fault.get()));
            last = new Reading(new Mapping(last.doubt.get().entries()).before(last.mapping));
        }
        Reading chosen = last.fault.isPresent() ? first : last;
        if (chosen != first) {
            leftOut.forEach(file.options.warnings);
        }
        chosen.told.forEach(Runnable::run);
        if (file.options.foundMapping != null) {
            file.options.foundMapping.accept(FoundMapping.of(chosen.finder, chosen.refusal == null));
        }
        if (chosen.refusal != null) {
            throw chosen.refusal;
        }
        return requireNonNull(chosen.problem);
    }

    /** Both steps, with their warnings and assumptions held back, since another reading may take its place. */
    private final class Reading {
        final Mapping mapping;
        final SheetFinder finder;
        final List<Runnable> told = new ArrayList<>();
        final Optional<Doubt> doubt;
        Optional<Message> fault = Optional.empty();

        @Nullable
        ProblemBuilder problem;

        @Nullable
        BadInputException refusal;

        Reading(Mapping mapping) {
            this.mapping = mapping;
            ReadSettings own = file.options.copy();
            own.warnings = text -> told.add(() -> file.options.warnings.accept(text));
            own.assumptions = text -> told.add(() -> file.options.assumptions.accept(text));
            // The language comes first, since the rest is told in it.
            own.languageSetting = language -> told.add(0, () -> file.options.languageSetting.accept(language));
            finder = new SheetFinder(sheets, isFolder, file.anew(own, mapping));
            TableGuess guess = new TableGuess(finder);
            try {
                guess.settle();
                TableProblem tables = new TableProblem(finder.found);
                finder.warnOfUnread();
                problem = tables.build(isOurOwn);
                if (guess.guessesResources) {
                    problem.build();
                }
            } catch (BadInputException e) {
                refusal = e;
                fault = Optional.of(Messages.first(e));
            } catch (InvalidProblemException e) {
                if (problem == null) {
                    throw e;
                }
                fault = Optional.of(Messages.first(e));
            }
            finder.warnOfUnmatched();
            doubt = fault.filter(any -> !own.guessesNothing)
                    .flatMap(any -> Doubt.in(finder.found, guess.guessesResources));
        }
    }
}
