package io.github.gjsp.io.bytes;

import io.github.gjsp.message.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** An input that can be read more than once, with the name that messages call it by. A file is not held in memory. */
public final class ByteSource {
    public static final int MAX_BYTES = 512 << 20;

    public final String name;
    public final long size;
    private final Opener opener;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private ByteSource(String name, long size, Opener opener) throws BadInputException {
        this.name = name;
        this.size = size;
        this.opener = opener;
        requireAtMost(MAX_BYTES, Message.of("name.aFile"));
    }

    public static ByteSource of(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(Message.of("file.isAFolder").with("file", file));
        }
        if (Files.isRegularFile(file)) {
            return new ByteSource(file.toString(), Files.size(file), () -> Files.newInputStream(file));
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return of(pipe, file.toString());
        }
    }

    public static ByteSource of(InputStream in, String name) throws IOException {
        // A stream has to be kept, and reading it takes twice its size for a moment.
        int room = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 4);
        byte[] bytes = in.readNBytes(room);
        if (in.read() >= 0) {
            throw new BadInputException(
                    Message.of("file.streamTooLarge").with("file", name).with("limit", room >> 20));
        }
        return new ByteSource(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public void requireAtMost(int bytes, Message what) throws BadInputException {
        if (size > bytes) {
            throw new BadInputException(Message.of("file.tooLarge")
                    .with("file", name)
                    .with("limit", bytes >> 20)
                    .with("what", what));
        }
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    /** The first bytes, up to this many. */
    public byte[] head(int most) throws IOException {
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
    public String stem() {
        String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return base.lastIndexOf('.') > 0 ? base.substring(0, base.lastIndexOf('.')) : base;
    }

    boolean endsWith(String ending) {
        return name.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    public BadInputException error(Message message) {
        return new BadInputException(message.at(Message.of("place.file").with("file", name)));
    }

    public BadInputException error(int line, Message message) {
        return new BadInputException(
                message.at(Message.of("place.line").with("file", name).with("line", line)));
    }
}
