package io.github.gjsp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;

/** Passes a value's JSON form to a host's generator, so that each form has one writer. */
final class JacksonWriter extends JsonSerializer<Object> {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Class<?> type;

    JacksonWriter(Class<?> type) {
        this.type = type;
    }

    @Override
    public void serialize(Object value, JsonGenerator target, SerializerProvider context) throws IOException {
        target.writeStartObject(value);
        writeEntries(value, target, context);
        target.writeEndObject();
    }

    /** The type that is named is the public one, since the value's own class is hidden, and may change. */
    @Override
    public void serializeWithType(Object value, JsonGenerator target, SerializerProvider context, TypeSerializer types)
            throws IOException {
        WritableTypeId id = types.writeTypePrefix(target, types.typeId(value, type, JsonToken.START_OBJECT));
        writeEntries(value, target, context);
        types.writeTypeSuffix(target, id);
    }

    private static void writeEntries(Object value, JsonGenerator target, SerializerProvider context)
            throws IOException {
        try (JsonParser written =
                FACTORY.createParser(JacksonReader.formsOf(context).write(value))) {
            for (written.nextToken(); written.nextToken() != JsonToken.END_OBJECT; ) {
                target.copyCurrentStructure(written);
            }
        }
    }
}
