package io.github.gjsp.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and runs the manual's programs as a user would, each in a JVM of its own. */
@Timeout(120)
class ExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("gjsp.root"), "docs", "examples");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Mould | Insert B/20 on Mill [45, 195)", "OwnMutation | mine against ahiga", "PlanAWeek | 1 new"})
    void runs(String program, String expected) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EXAMPLES.resolve(program + ".java").toString(),
                        EXAMPLES.resolve("test-lab.json").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8).contains(expected);
        assertThat(process.waitFor()).isZero();
    }
}
