package io.github.gjsp.benchmarks.study;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.github.gjsp.experiment.Combinations;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rebuilds the paper's test set from the public MK and SFJS files and our list of which operations are combined. */
final class PaperCases {
    private PaperCases() {}

    /** Each base whose name starts with {@code prefix}, with its first combined operation and with both. */
    static List<Problem> load(Path folder, String prefix) throws IOException {
        List<Problem> cases = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                .ofNamedCsvRecord(requireNonNull(PaperCases.class.getResourceAsStream("combinations.csv")))) {
            for (NamedCsvRecord row : rows) {
                String base = row.getField("base");
                String id = row.getField("combined");
                if (base.startsWith(prefix)) {
                    Problem before =
                            id.equals("C1") ? ProblemFiles.read(find(folder, base)) : cases.get(cases.size() - 1);
                    List<OperationId> members = Stream.of(
                                    row.getField("members").split(" ", -1))
                            .map(member -> member.split("/", -1))
                            .map(ids -> new OperationId(ids[0], ids[1]))
                            .toList();
                    cases.add(Combinations.add(before, id, members).toBuilder()
                            .name(base + "-" + id.toLowerCase(Locale.ROOT))
                            .build());
                }
            }
        }
        return cases;
    }

    /** Collections differ in case, ending and leading zeros: mk01.txt, Mk01.fjs, SFJS6.fjs. */
    private static Path find(Path folder, String base) throws IOException {
        Pattern name =
                Pattern.compile(base.replaceFirst("0?(\\d+)$", "0?$1") + "(\\.fjs|\\.txt)?", Pattern.CASE_INSENSITIVE);
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is no folder; name the one with the MK and SFJS files");
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .findFirst()
                    .orElseThrow(() -> new IOException(folder + " has no " + base + ".fjs or " + base
                            + ".txt; docs/paper.md says where to get it"));
        }
    }
}
