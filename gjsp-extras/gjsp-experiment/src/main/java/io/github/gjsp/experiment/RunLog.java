package io.github.gjsp.experiment;

import static io.github.gjsp.experiment.print.Csv.asText;
import static io.github.gjsp.experiment.print.Csv.fromText;
import static io.github.gjsp.experiment.print.Csv.line;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.solver.Improvement;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The CSV file of finished runs: one line each, appended in one write. */
final class RunLog {
    private static final List<String> HEADER = List.of(
            "problem",
            "solver",
            "seed",
            "objective",
            "lower_bound",
            "generations",
            "milliseconds",
            "conditions",
            "curve",
            "own_objective",
            "front",
            "evaluations");

    /** The logs of earlier releases have only so many of the columns. One keeps its form until a run makes no sense without more. */
    private static final int COLUMNS_OF_1_0 = 9;

    private static final int COLUMNS_OF_1_1 = 11;
    private static final List<Integer> FORMS = List.of(COLUMNS_OF_1_0, COLUMNS_OF_1_1, HEADER.size());

    private final @Nullable Path file;
    private final Map<Trial.Key, Trial> trials = new HashMap<>();
    private int columns = HEADER.size();

    private RunLog(@Nullable Path file) {
        this.file = file;
    }

    static RunLog open(@Nullable Path file) throws IOException {
        RunLog log = new RunLog(file);
        if (file != null) {
            String header = line(HEADER);
            byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            if (bytes.length < header.length() && header.startsWith(new String(bytes, StandardCharsets.UTF_8))) {
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
                Files.writeString(file, header);
            } else {
                log.load(file, bytes);
            }
        }
        return log;
    }

    private void load(Path from, byte[] bytes) throws IOException {
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
        }
        List<CsvRecord> rows;
        try {
            rows = rowsOf(new String(bytes, 0, whole, StandardCharsets.UTF_8));
        } catch (CsvParseException e) {
            throw new FileFault(
                    Message.of("experiment.unreadableLog").with("file", from).with("cause", Messages.first(e)), e);
        }
        List<String> header = rows.isEmpty() ? List.of() : rows.get(0).getFields();
        columns = header.size();
        if (!FORMS.contains(columns) || !header.equals(HEADER.subList(0, columns))) {
            throw new FileFault(Message.of("experiment.notALog")
                    .with("file", from)
                    .with("columns", HEADER.subList(0, COLUMNS_OF_1_0)));
        }
        for (CsvRecord row : rows.subList(1, rows.size())) {
            try {
                Trial trial = parse(row.getFields());
                trials.put(trial.key, trial);
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new FileFault(
                        Message.of("experiment.damagedLog")
                                .with("file", from)
                                .with("line", row.getStartingLineNumber())
                                .with("cause", Messages.first(e)),
                        e);
            }
        }
        // A line with no end was being written when the process was killed.
        try (FileChannel channel = FileChannel.open(from, StandardOpenOption.WRITE)) {
            channel.truncate(whole);
        }
    }

    private static List<CsvRecord> rowsOf(String text) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(text.replaceFirst("^\uFEFF", ""))) {
            return reader.stream().toList();
        }
    }

    @Nullable
    Trial find(Trial.Key key, String conditions) throws IOException {
        Trial trial = trials.get(key);
        if (trial != null && !trial.conditions.equals(conditions)) {
            throw new FileFault(Message.of("experiment.otherConditions")
                    .with("file", file)
                    .with("solver", key.solver())
                    .with("problem", key.problem())
                    .with("logged", trial.conditions)
                    .with("conditions", conditions));
        }
        return trial;
    }

    void append(Trial trial) throws IOException {
        if (file != null) {
            int needed = trial.isLimitedByEvaluations()
                    ? HEADER.size()
                    : trial.ownObjective().isEmpty() && trial.front().isEmpty() ? COLUMNS_OF_1_0 : COLUMNS_OF_1_1;
            if (needed > columns) {
                widen(file.toRealPath());
            }
            Files.writeString(file, line(cellsOf(trial).subList(0, columns)), StandardOpenOption.APPEND);
        }
    }

    /** By way of a copy, so that a process that is killed here loses no run. */
    private void widen(Path log) throws IOException {
        String runs = rowsOf(Files.readString(log)).stream()
                .skip(1)
                .map(row -> line(padded(row.getFields())))
                .collect(Collectors.joining());
        Path draft = log.resolveSibling(".gjsp-" + UUID.randomUUID() + ".tmp");
        try {
            Files.copy(log, draft, StandardCopyOption.COPY_ATTRIBUTES);
            Files.writeString(draft, line(HEADER) + runs);
            Files.move(draft, log, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
        columns = HEADER.size();
    }

    private static List<String> padded(List<String> cells) {
        return Stream.concat(cells.stream(), Stream.generate(() -> ""))
                .limit(HEADER.size())
                .toList();
    }

    /** A trial as the log holds it. It also travels between JVMs in this form. */
    static String toLine(Trial trial) {
        return line(cellsOf(trial));
    }

    private static List<String> cellsOf(Trial trial) {
        String curve = trial.improvements().stream()
                .map(point -> point.elapsed().toMillis() + "/" + point.generation() + "/" + point.objective()
                        + (point.evaluations() == 0 ? "" : "/" + point.evaluations()))
                .collect(Collectors.joining(" "));
        String objective =
                trial.objective().isPresent() ? Long.toString(trial.objective().getAsLong()) : "";
        String front = trial.front().stream()
                .map(point -> LongStream.of(point).mapToObj(Long::toString).collect(Collectors.joining("/")))
                .collect(Collectors.joining(" "));
        return List.of(
                asText(trial.problem()),
                asText(trial.solver()),
                Long.toString(trial.seed()),
                objective,
                Long.toString(trial.lowerBound()),
                Long.toString(trial.generations()),
                Long.toString(trial.elapsed().toMillis()),
                trial.conditions,
                curve,
                asText(trial.ownObjective().orElse("")),
                front,
                trial.evaluations() == 0 ? "" : Long.toString(trial.evaluations()));
    }

    static Trial fromLine(String line) {
        return parse(CsvReader.builder().ofSingleCsvRecord(line).getFields());
    }

    private static Trial parse(List<String> cells) {
        Trial.Key key = new Trial.Key(fromText(cells.get(0)), fromText(cells.get(1)), Long.parseLong(cells.get(2)));
        OptionalLong objective =
                cells.get(3).isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(cells.get(3)));
        List<Improvement> curve = pointsOf(cells.get(8))
                .map(parts -> Improvement.of(
                        Duration.ofMillis(parts[0]), parts[1], parts.length > 3 ? parts[3] : 0, parts[2]))
                .toList();
        if (!FORMS.contains(cells.size())) {
            throw new IndexOutOfBoundsException(Message.of("experiment.wrongCellCount")
                    .with("count", cells.size())
                    .text());
        }
        List<String> all = padded(cells);
        Trial.Extras extras = new Trial.Extras(
                Optional.of(fromText(all.get(9))).filter(name -> !name.isEmpty()),
                pointsOf(all.get(10)).toList(),
                all.get(11).isEmpty() ? 0 : Long.parseLong(all.get(11)));
        return new Trial(
                key,
                cells.get(7),
                objective,
                Long.parseLong(cells.get(4)),
                Long.parseLong(cells.get(5)),
                Duration.ofMillis(Long.parseLong(cells.get(6))),
                curve,
                extras);
    }

    private static Stream<long[]> pointsOf(String cell) {
        return Stream.of(cell.split(" ", -1))
                .filter(point -> !point.isEmpty())
                .map(point -> Stream.of(point.split("/", -1))
                        .mapToLong(Long::parseLong)
                        .toArray());
    }
}
