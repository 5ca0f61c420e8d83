package io.github.gjsp.jackson3;

import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Passes a value's JSON form to a host's generator, so that each form has one writer. */
final class JacksonWriter extends ValueSerializer<Object> {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Class<?> type;

    JacksonWriter(Class<?> type) {
        this.type = type;
    }

    @Override
    public void serialize(Object value, JsonGenerator target, SerializationContext context) {
        target.writeStartObject(value);
        writeEntries(value, target, context);
        target.writeEndObject();
    }

    /** The type that is named is the public one, since the value's own class is hidden, and may change. */
    @Override
    public void serializeWithType(
            Object value, JsonGenerator target, SerializationContext context, TypeSerializer types) {
        WritableTypeId id = types.writeTypePrefix(target, context, types.typeId(value, type, JsonToken.START_OBJECT));
        writeEntries(value, target, context);
        types.writeTypeSuffix(target, context, id);
    }

    private static void writeEntries(Object value, JsonGenerator target, SerializationContext context) {
        try (JsonParser written = FACTORY.createParser(
                ObjectReadContext.empty(), JacksonReader.formsOf(context).write(value))) {
            for (written.nextToken(); written.nextToken() != JsonToken.END_OBJECT; ) {
                target.copyCurrentStructure(written);
            }
        } catch (IOException e) {
            throw JacksonIOException.construct(e);
        }
    }
}
