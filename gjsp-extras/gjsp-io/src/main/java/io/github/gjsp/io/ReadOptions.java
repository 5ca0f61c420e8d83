package io.github.gjsp.io;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Settles what a file leaves open. Immutable; most files need none. */
public final class ReadOptions {
    final @Nullable ProblemFormat format;
    final @Nullable Charset encoding;

    private ReadOptions(@Nullable ProblemFormat format, @Nullable Charset encoding) {
        this.format = format;
        this.encoding = encoding;
    }

    /** Tells everything from the file. */
    public static ReadOptions defaults() {
        return new ReadOptions(null, null);
    }

    /** Reads a problem in this format, whatever its name or content suggests. */
    public ReadOptions withFormat(ProblemFormat value) {
        return new ReadOptions(requireNonNull(value, "format"), encoding);
    }

    /** Reads text that has no byte-order mark in this encoding. */
    public ReadOptions withEncoding(Charset value) {
        return new ReadOptions(format, requireNonNull(value, "encoding"));
    }
}
