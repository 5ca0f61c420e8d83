package io.github.gjsp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps a command from writing over its own input, or two of its outputs to one file. */
final class Outputs {
    private static final int MAX_LINKS = 40;

    private final Map<Path, String> taken = new LinkedHashMap<>();

    Outputs keep(Path input, String what) {
        taken.put(input, what);
        return this;
    }

    void claim(String option, Path file) throws IOException {
        for (Map.Entry<Path, String> other : taken.entrySet()) {
            if (isSame(file, other.getKey())) {
                throw new IOException(option + " '" + file + "' is " + other.getValue() + "; choose another file");
            }
        }
        taken.put(file, "the file of " + option);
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
