package io.github.gjsp.cli;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps a command from writing over its own input, or two of its outputs to one file. */
final class Outputs {
    private static final int MAX_LINKS = 40;

    private final Map<Path, Message> taken = new LinkedHashMap<>();

    Outputs keep(Path input, Message what) {
        taken.put(input, what);
        return this;
    }

    void claim(Object option, Path file) throws IOException {
        for (Map.Entry<Path, Message> other : taken.entrySet()) {
            if (isSame(file, other.getKey())) {
                throw new FileFault(Message.of("command.overwrites")
                        .with("option", option)
                        .with("file", file)
                        .with("what", other.getValue()));
            }
        }
        taken.put(file, Message.of("command.fileOf").with("option", option));
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : placeOf(one).equals(placeOf(other));
    }

    /** Where a file that does not exist yet will be written, past any links. */
    private static Path placeOf(Path file) throws IOException {
        Path place = file.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(place); links++) {
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        Path folder = place.getParent();
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(place.getFileName())
                : place.normalize();
    }
}
