package io.github.gjsp.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** The bytes of an input, with the name that messages call it by. */
final class Source {
    static final int MAX_BYTES = 512 << 20;

    private static final int QUOTED_LENGTH = 60;

    final String name;
    final byte[] bytes;

    Source(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static Source of(Path file) throws InputException {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder; name a file");
            }
            requireSize(file.toString(), Files.size(file));
            try (InputStream in = Files.newInputStream(file)) {
                return of(in, file.toString());
            }
        } catch (InputException e) {
            throw e;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file; check the path", e);
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be read (" + OutputFiles.reason(e) + "); check the path and its permissions", e);
        }
    }

    static Source of(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        requireSize(name, bytes.length);
        return new Source(name, bytes);
    }

    private static void requireSize(String name, long size) throws InputException {
        if (size > MAX_BYTES) {
            throw new InputException(
                    name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB; split the problem");
        }
    }

    /** The name without its folder and its ending. */
    String stem() {
        String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return base.lastIndexOf('.') > 0 ? base.substring(0, base.lastIndexOf('.')) : base;
    }

    boolean endsWith(String ending) {
        return name.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    InputException error(String message) {
        return new InputException(name + ": " + message);
    }

    InputException error(int line, String message) {
        return new InputException(name + ", line " + line + ": " + message);
    }

    /** A value for a message, cut short if it is long. */
    static String quote(String text) {
        return "\"" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }
}
