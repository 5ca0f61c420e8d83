package io.github.gjsp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Passes what a file would hold to a host's generator, so that each format has one writer. */
final class JacksonWriter<T> extends JsonSerializer<T> {
    interface Writing<T> {
        void write(T value, FileFormat format, OutputStream out) throws IOException;
    }

    private static final JsonFactory FACTORY = new JsonFactory();

    private final Writing<T> writing;

    JacksonWriter(Writing<T> writing) {
        this.writing = writing;
    }

    @Override
    public void serialize(T value, JsonGenerator target, SerializerProvider provider) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writing.write(value, FileFormat.JSON, bytes);
        try (JsonParser written = FACTORY.createParser(bytes.toByteArray())) {
            written.nextToken();
            target.copyCurrentStructure(written);
        }
    }
}
