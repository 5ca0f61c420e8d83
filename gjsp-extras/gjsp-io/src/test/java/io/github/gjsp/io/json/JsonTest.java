package io.github.gjsp.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.io.InputException;
import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.OutputFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String SHOP = """
        {"format": "gjsp-problem", "version": 1, "meta": {"order": "=1+1"},
         "machines": [{"id": 7, "meta": {"hall": "2"}}],
         "jobs": [{"operations": [
           {"id": 1.50, "durations": {"7": 17.0}, "meta": {"tool": "T4"}}], "id": "镶块甲"}]}
        """;

    @TempDir
    private Path folder;

    @Test
    void numbersAsIdsKeepTheirText() throws IOException {
        Operation operation =
                Inputs.problem("shop.json", SHOP).jobs().get(0).operations().get(0);
        assertThat(operation.id()).isEqualTo("1.50");
        assertThat(operation.durations()).containsExactly(Map.entry("7", 17L));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "17.0 | 17.5 | line 4: jobs[0].operations[0].durations.7 is 17.5; use a whole number",
                "17.0 | \"17\" | is \"17\"; use a whole number with no quotes",
                "17.0 | 1e999999999 | out of range",
                "17.0 | 99999999999999999999 | out of range",
                "17.0 | -3 | line 4: at jobs[0].operations[0].durations.7, operation 镶块甲/1.50 has the duration -3",
                "17.0 | 17, \"7\": 18 | durations.7 is repeated",
                "17.0 | 17, | line 4: this is not valid JSON",
                "durations | duration | did you mean \"durations\"",
                "\"id\": 7, | '' | machines[0] lacks the key \"id\"",
                "\"machines\" | \"meta\": {}, \"machines\" | \"meta\" is repeated",
                "\"version\": 1 | \"novelty\": 1, \"version\": 2 | upgrade gjsp",
                "gjsp-problem | gjsp-schedule | right file",
                "}]} | }]}} | not valid JSON"
            })
    void namesThePlaceOfAMistake(String right, String wrong, String message) {
        assertThatThrownBy(() -> Inputs.problem("shop.json", SHOP.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("shop.json")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(Inputs.problem("shop", (mark + SHOP).getBytes(encoding), ReadOptions.defaults()))
                    .isEqualTo(Inputs.problem("shop", SHOP));
        }
    }

    @Test
    void tellsOrAsksForACodePage() throws IOException {
        Charset chinese = Charset.forName("GB18030");
        assertThat(Inputs.problem("shop", SHOP.getBytes(chinese), ReadOptions.defaults()))
                .isEqualTo(Inputs.problem("shop", SHOP));
        assertThatThrownBy(() ->
                        Inputs.problem("shop", SHOP.replace("镶块甲", "A甲").getBytes(chinese), ReadOptions.defaults()))
                .hasMessageContainingAll("line 4", "--encoding");
        assertThat(Inputs.problem(
                        "shop", SHOP.getBytes(chinese), ReadOptions.defaults().withEncoding(chinese)))
                .isEqualTo(Inputs.problem("shop", SHOP));
    }

    @Test
    void notesReachTheScheduleAndFalseFiguresAreFound() throws IOException {
        Problem shop = Inputs.problem("shop.json", SHOP);
        Path file = folder.resolve("plan.json");
        ScheduleFiles.write(Solvers.ahiga().build().solve(shop), file);
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains("\"order\": \"=1+1\"", "\"hall\": \"2\"", "\"tool\": \"T4\"");
        Files.writeString(file, Files.readString(file).replace("\"makespan\": 17", "\"makespan\": 16"));
        assertThat(ScheduleFiles.read(file, shop).faults())
                .containsExactly("the stated makespan is 16, but the rows give 17");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        assertThatThrownBy(() -> OutputFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContainingAll("plan.json", "disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }
}
