package io.github.gjsp.io;

import io.github.gjsp.io.sheet.SheetException;
import io.github.gjsp.problem.InvalidProblemException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** An input that can be read more than once, with the name that messages call it by. A file is not held in memory. */
final class Source {
    static final int MAX_BYTES = 512 << 20;

    private static final int QUOTED_LENGTH = 60;

    final String name;
    final long size;
    private final Opener opener;

    private interface Opener {
        InputStream open() throws IOException;
    }

    /** What is done with a source. */
    interface Reading<T> {
        T read(Source source) throws IOException;
    }

    private Source(String name, long size, Opener opener) throws InputException {
        this.name = name;
        this.size = size;
        this.opener = opener;
        requireAtMost(MAX_BYTES, "a file");
    }

    static <T> T read(Path file, Reading<T> reading) throws InputException {
        return explained(file.toString(), () -> {
            if (Files.isDirectory(file)) {
                throw new InputException(file + " is a folder; name a file");
            }
            if (Files.isRegularFile(file)) {
                return reading.read(new Source(file.toString(), Files.size(file), () -> Files.newInputStream(file)));
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return read(pipe, file.toString(), reading);
            }
        });
    }

    static <T> T read(InputStream in, String name, Reading<T> reading) throws InputException {
        return explained(name, () -> {
            // A stream has to be kept, and reading it takes twice its size for a moment.
            int room = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 4);
            byte[] bytes = in.readNBytes(room);
            if (in.read() >= 0) {
                throw new InputException(name + " is larger than the limit of " + (room >> 20)
                        + " MB for a stream in this heap; read it from a file, or split the problem");
            }
            return reading.read(new Source(name, bytes.length, () -> new ByteArrayInputStream(bytes)));
        });
    }

    private interface Attempt<T> {
        T run() throws IOException;
    }

    private static <T> T explained(String name, Attempt<T> attempt) throws InputException {
        try {
            return attempt.run();
        } catch (InputException e) {
            throw e;
        } catch (SheetException | InvalidProblemException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        } catch (NoSuchFileException e) {
            throw new InputException(name + ": there is no such file; check the path", e);
        } catch (IOException e) {
            throw new InputException(
                    name + " cannot be read (" + OutputFiles.reason(e) + "); check the path and its permissions", e);
        }
    }

    void requireAtMost(int bytes, String what) throws InputException {
        if (size > bytes) {
            throw new InputException(
                    name + " is larger than the limit of " + (bytes >> 20) + " MB for " + what + "; split the problem");
        }
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    /** The first bytes, up to this many. */
    byte[] head(int most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(most, size)];
        try (InputStream in = open()) {
            in.readNBytes(bytes, 0, bytes.length);
        }
        return bytes;
    }

    boolean startsWith(int... mark) throws IOException {
        byte[] bytes = head(mark.length);
        return bytes.length == mark.length
                && IntStream.range(0, mark.length).allMatch(index -> (bytes[index] & 0xFF) == mark[index]);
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
