package io.github.gjsp.io.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.gjsp.io.Inputs;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the manual's tables of sheets and columns as workbook.txt has them. With -Dgjsp.reference.write it writes them. */
class ReferencePageTest {
    private static List<List<String>> rows() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("sheet", "header", "Chinese", "required", "holds", "also called")));
        for (SheetKind kind : SheetKind.values()) {
            rows.add(List.of(
                    kind.sheetName(),
                    "(the sheet)",
                    kind.word().chinese(),
                    "",
                    kind.note(),
                    String.join("; ", kind.names().subList(2, kind.names().size()))));
            kind.columns()
                    .forEach(column -> rows.add(List.of(
                            kind.sheetName(),
                            column.header(),
                            column.chinese(),
                            column.isRequired() ? "yes" : "",
                            column.note(),
                            column.uses().contains("mapped")
                                    ? "(only in a mapping)"
                                    : String.join("; ", column.synonyms()))));
        }
        return rows;
    }

    @Test
    void theReferenceHasEveryHeader() throws IOException {
        Path file = Inputs.EXAMPLES.resolveSibling("headers.csv");
        // Excel needs the byte-order mark for the Chinese.
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows().forEach(csv::writeRecord);
        }
        if (Boolean.getBoolean("gjsp.reference.write")) {
            Files.writeString(file, text.toString());
        }
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .as("run with -Dgjsp.reference.write")
                .isEqualTo(text.toString());
    }

    @Test
    void eachChineseHeaderMeansItsColumnOnItsSheet() {
        for (SheetKind kind : SheetKind.values()) {
            assertThat(kind.columns()).map(SheetColumn::chinese).doesNotHaveDuplicates();
            kind.columns().stream()
                    .filter(each -> kind.knownByHeader().contains(each.column())
                            && !each.uses().contains("mapped"))
                    .forEach(each -> assertThat(kind.knownByHeader().stream()
                                    .filter(column -> column.isCalled(each.chinese()))
                                    .findFirst()
                                    .orElseThrow())
                            .as("%s on %s", each.chinese(), kind)
                            .isIn(
                                    each.column(),
                                    each.column() == Column.JOB
                                            ? Column.PRODUCT
                                            : each.column() == Column.MACHINE ? Column.WORK_CENTRE : each.column()));
        }
    }
}
