package io.github.gjsp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The inputs that fuzzing starts from, which are valid, and those that it has found faults with. */
class FuzzCorpusTest {
    static Stream<Path> corpus() throws IOException {
        return Files.walk(Path.of("src", "test", "resources", "fuzz"))
                .filter(Files::isRegularFile)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void isReadOrRefused(Path input) throws IOException {
        int taken = FuzzTarget.feed(input.getParent().getFileName().toString(), Files.readAllBytes(input));
        assertThat(taken).isGreaterThanOrEqualTo(input.getFileName().toString().startsWith("seed") ? 1 : 0);
    }
}
