package io.github.gjsp.io;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.gjsp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Inputs for tests. The bundled cases are made up. */
final class Inputs {
    static final Path CASES = Path.of("src", "test", "resources", "cases");

    private Inputs() {}

    static Problem problem(String name, String text) throws IOException {
        return problem(name, text.getBytes(StandardCharsets.UTF_8), ReadOptions.defaults());
    }

    static Problem problem(String name, byte[] bytes, ReadOptions options) throws IOException {
        return ProblemFiles.read(new ByteArrayInputStream(bytes), name, options);
    }

    static Path publicInstances() {
        String folder = System.getProperty("gjsp.instances", "");
        assumeTrue(!folder.isBlank(), "set gjsp.instances to test with the public instances");
        return Path.of(System.getProperty("gjsp.root")).resolve(folder);
    }
}
