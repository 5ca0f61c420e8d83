package io.github.gjsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
    private static final OutputFiles.Content NEW = out -> out.write("new".getBytes(StandardCharsets.UTF_8));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anInterruptedThreadWritesAndStaysInterrupted(boolean beforehand) throws IOException {
        Path file = folder.resolve("plan.json");
        try {
            if (beforehand) {
                Thread.currentThread().interrupt();
            }
            OutputFiles.write(file, out -> {
                if (!beforehand) {
                    Thread.currentThread().interrupt();
                }
                out.write(new byte[100_000]);
            });
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(file).hasSize(100_000);
    }

    @Test
    void whatCannotTakeItsNameIsKeptUnderAFreeOne() throws IOException {
        Path file = folder.resolve("plan.json");
        Path earlier = Files.writeString(folder.resolve("plan-2.json"), "earlier");
        assertThatThrownBy(() -> OutputFiles.write(file, out -> {
                    NEW.writeTo(out);
                    // Like a file that a spreadsheet holds on Windows, a folder cannot be replaced.
                    Files.createDirectory(file);
                }))
                .hasMessageContainingAll("plan.json cannot be replaced", "plan-3.json");
        assertThat(folder.resolve("plan-3.json")).hasContent("new");
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        OutputFiles.write(file, NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        try {
            Files.setAttribute(file, "unix:gid", 4321);
        } catch (FileSystemException e) {
            assumeTrue(false, "this user may not change a file's group");
        }
        OutputFiles.write(file, NEW);
        assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(4321);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughLinks(boolean targetExists) throws IOException {
        Path target = Files.createDirectory(folder.resolve("shared")).resolve("week.json");
        if (targetExists) {
            Files.writeString(target, "old");
        }
        Files.createSymbolicLink(folder.resolve("shared/latest.json"), Path.of("week.json"));
        Path link = Files.createSymbolicLink(folder.resolve("plan.json"), Path.of("shared/latest.json"));
        OutputFiles.requireWritable(link);
        OutputFiles.write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("plan.json"), Path.of("plan.json"));
        assertThatThrownBy(() -> OutputFiles.requireWritable(link)).hasMessageContaining("loop");
    }
}
