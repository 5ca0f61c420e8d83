package io.github.gjsp.io;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.gjsp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Inputs for tests. The bundled cases are made up. */
public final class Inputs {
    static final Path CASES = Path.of("src", "test", "resources", "cases");
    public static final Path EXAMPLES = Path.of(System.getProperty("gjsp.root", "."), "docs", "examples");

    private Inputs() {}

    public static Problem problem(String name, String text) throws IOException {
        return problem(name, text, ReadOptions.defaults());
    }

    static Problem problem(String name, String text, ReadOptions options) throws IOException {
        return problem(name, text.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Problem problem(String name, byte[] bytes, ReadOptions options) throws IOException {
        return ProblemFiles.read(new ByteArrayInputStream(bytes), name, options);
    }

    /** A CSV file whose lines are parted by " / ". */
    public static Problem table(String lines, ReadOptions options) throws IOException {
        return problem("shop.csv", lines.replace(" / ", "\n"), options);
    }

    /** A workbook from pairs of a sheet's name and its lines, which are parted by " / " and their cells by commas. */
    public static byte[] workbook(String... namesAndLines) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            for (int index = 0; index < namesAndLines.length; index += 2) {
                Worksheet sheet = book.newWorksheet(namesAndLines[index]);
                String[] lines = namesAndLines[index + 1].split(" / ");
                for (int row = 0; row < lines.length; row++) {
                    String[] cells = lines[row].split(",");
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return out.toByteArray();
    }

    /** A workbook with some of its parts replaced. */
    static byte[] withParts(byte[] workbook, Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(1);
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(
                        parts.containsKey(entry.getName())
                                ? parts.get(entry.getName())
                                : in.getInputStream(entry).readAllBytes());
            }
        }
        return out.toByteArray();
    }

    static Path publicInstances() {
        String folder = System.getProperty("gjsp.instances", "");
        assumeTrue(!folder.isBlank(), "set gjsp.instances to test with the public instances");
        return Path.of(System.getProperty("gjsp.root")).resolve(folder);
    }
}
