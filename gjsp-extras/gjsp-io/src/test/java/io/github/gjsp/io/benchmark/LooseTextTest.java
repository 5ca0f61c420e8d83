package io.github.gjsp.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LooseTextTest {
    private static final String JOBS = "0 3 1 2\n1 4 0 1\n";

    @TempDir
    private Path folder;

    private Problem read(String text) throws IOException {
        return ProblemFiles.read(Files.writeString(folder.resolve("shop.txt"), text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2\n2\n", "A shop of 2 jobs\n\nmachine time\n", "A shop of 2 jobs\n2 2\n"})
    void wordsAboveAndAMissingSizeChangeNothing(String top) throws IOException {
        assertThat(read(top + JOBS)).isEqualTo(read("2 2\n" + JOBS));
    }

    @Test
    void theSizeOfAFileThatIsCutShortIsNoJob() {
        assertThatThrownBy(() -> read("3 2\n" + JOBS)).isInstanceOf(IOException.class);
    }
}
