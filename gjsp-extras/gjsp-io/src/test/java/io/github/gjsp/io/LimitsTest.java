package io.github.gjsp.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @TempDir
    private Path folder;

    @Test
    void aFileTooLargeIsNotRead() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (java.io.RandomAccessFile sparse = new java.io.RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(ByteSource.MAX_BYTES + 1L);
        }
        assertThatThrownBy(() -> ProblemFiles.read(file)).hasMessageContaining("512 MB");
    }

    @Test
    void tooManyOfAnythingIsRefused() {
        int count = Problem.MAX_OPERATIONS + 1;
        refused("a.csv", "job,op,machine,time" + "\n".repeat(count), "4000000 lines");
        refused("a.csv", "job,op,machine,time\n" + ",".repeat(20_000), "16384 cells");
        refused("a.jsp", "1 1\n" + "0 1 ".repeat(count), "more than 4000000 operations");
        refused(
                "a.json",
                "{\"format\": \"gjsp-problem\", \"version\": 1, \"jobs\": [{\"operations\": [" + "{},".repeat(count)
                        + "{}]}]}",
                "more than 4000000 operations");
        refused("a.json", "{\"a\": " + "[".repeat(40), "nesting");
    }

    private static void refused(String name, String text, String message) {
        assertThatThrownBy(() -> Inputs.problem(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row> | 1 | outside the sheet",
                "<row r='1'><c r='A1' t='s'><v>2000000000</v></c></row> | 1 | text that is not there",
                "<row><c r='XFD1'><v>1</v></c></row> | 4000 | more than 60000000 cells",
                "<c/> | 16385 | outside the sheet",
                "<c r='A1'/> | 16385 | outside the sheet",
                "<row/> | 1100000 | 1048576 rows",
                "<a> | 40 | nests more than 32",
                "xxxxxxxxxx | 30000 | 32767 characters",
                "<row><c><v>1 | 1 | no sound xlsx workbook"
            })
    void aWorkbookCannotMakeTheReaderAllocateWithoutEnd(String xml, int times, String message) throws IOException {
        byte[] sheet = ("<worksheet><sheetData>" + xml.repeat(times) + "</sheetData></worksheet>")
                .getBytes(StandardCharsets.UTF_8);
        byte[] book = Inputs.withParts(Inputs.workbook("a", "job"), Map.of("xl/worksheets/sheet1.xml", sheet));
        assertThatThrownBy(() -> Inputs.problem("a.xlsx", book, ReadOptions.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"2000000000, may unpack to 1024 MB", "5, not of the size that it states"})
    void aWorkbookUnpacksToNoMoreThanTheLimitAndItsOwnWord(int stated, String message) throws IOException {
        byte[] book = Inputs.withParts(Inputs.workbook("a", "job"), Map.of());
        int directoryEntry = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("xl/worksheets/sheet1.xml") - 46;
        ByteBuffer.wrap(book).order(java.nio.ByteOrder.LITTLE_ENDIAN).putInt(directoryEntry + 24, stated);
        assertThatThrownBy(() -> Inputs.problem("a.xlsx", book, ReadOptions.defaults()))
                .hasMessageContaining(message);
    }
}
