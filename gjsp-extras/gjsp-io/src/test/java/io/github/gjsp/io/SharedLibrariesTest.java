package io.github.gjsp.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import org.junit.jupiter.api.Test;

class SharedLibrariesTest {
    @Test
    void aLibraryThatIsTooOldIsNamedWithTheLeastVersions() {
        InputStream failing = new InputStream() {
            @Override
            public int read() {
                throw new NoSuchMethodError("org.apache.commons.io.Charsets.toCharset");
            }
        };
        assertThatThrownBy(() -> ProblemFiles.read(failing, "shop.xlsx", ReadOptions.defaults()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("Charsets.toCharset", "commons-io 2.16.1");
    }
}
