package io.github.gjsp.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAnotherOutputIsThatOutput(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of("plan.json"));
        Outputs outputs = new Outputs();
        outputs.claim("--output", folder.resolve("plan.json"));
        assertThatThrownBy(() -> outputs.claim("--save-problem", link)).hasMessageContaining("the file of --output");
    }
}
