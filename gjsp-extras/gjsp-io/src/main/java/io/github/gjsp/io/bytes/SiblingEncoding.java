package io.github.gjsp.io.bytes;

import io.github.gjsp.message.Message;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lends a file that has too little text to show its encoding the one that the other files of its folder show. */
public final class SiblingEncoding {
    /** A longer file that fits no guess is more likely in an encoding of its own. */
    private static final int SHORT = 1 << 16;

    private final List<Path> files;
    private @Nullable Set<Charset> shown;

    public SiblingEncoding(List<Path> files) {
        this.files = List.copyOf(files);
    }

    /** The encoding to read it in, with a warning, or null if the file must speak for itself. */
    public @Nullable Charset lendTo(ByteSource file, Consumer<Message> warnings) throws IOException {
        EncodingGuesser shape = file.size > SHORT ? null : TextDecoder.shapeOf(file);
        if (shape == null || shape.guess() != null || shown().size() != 1) {
            return null;
        }
        Charset charset = shown().iterator().next();
        if (!shape.allows(charset.name()) || TextDecoder.firstBadByte(file, charset) >= 0) {
            return null;
        }
        warnings.accept(TextDecoder.guessed(file, charset));
        return charset;
    }

    private Set<Charset> shown() throws IOException {
        if (shown == null) {
            Set<Charset> found = new HashSet<>();
            for (Path file : files) {
                Optional.ofNullable(TextDecoder.shapeOf(ByteSource.of(file)))
                        .map(EncodingGuesser::guess)
                        .ifPresent(found::add);
            }
            shown = found;
        }
        return shown;
    }
}
