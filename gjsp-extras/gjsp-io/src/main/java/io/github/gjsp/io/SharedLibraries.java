package io.github.gjsp.io;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import java.util.List;

/** A host's build may put older versions of our libraries on the class path, and that shows only when one is called. */
final class SharedLibraries {
    private static final List<String> LEAST_VERSIONS =
            List.of("commons-io 2.16.1", "commons-compress 1.26.2", "jackson-core 2.15", "fastcsv 4.0");

    private SharedLibraries() {}

    static IllegalStateException tooOld(LinkageError failure) {
        return new BadState(
                Message.of("file.oldLibrary").with("cause", failure).with("versions", LEAST_VERSIONS), failure);
    }
}
