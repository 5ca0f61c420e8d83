package io.github.gjsp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.github.gjsp.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Passes an object from a host's parser to the reader of files, so that both refuse the same mistakes. */
final class JacksonReader<T> extends JsonDeserializer<T> {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Class<T> type;

    JacksonReader(Class<T> type) {
        this.type = type;
    }

    static JsonForms formsOf(DatabindContext context) {
        JsonForms forms =
                context.getAttribute(JsonForms.class) instanceof JsonForms given ? given : JsonForms.defaults();
        return context.getAttribute(Problem.class) instanceof Problem given ? forms.withProblems(name -> given) : forms;
    }

    /** Default typing gives a value at the root no type, since its own class is final. */
    @Override
    public Object deserializeWithType(JsonParser source, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        boolean isUntyped = source.hasToken(JsonToken.START_OBJECT)
                && source.nextToken() == JsonToken.FIELD_NAME
                && source.currentName().matches("format|\\$schema");
        return isUntyped ? deserialize(source, context) : types.deserializeTypedFromObject(source, context);
    }

    @Override
    public T deserialize(JsonParser source, DeserializationContext context) throws IOException {
        if (source.hasToken(JsonToken.START_OBJECT)) {
            source.nextToken();
        } else if (!source.hasToken(JsonToken.FIELD_NAME)) {
            return type.cast(context.handleUnexpectedToken(type, source));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator copy = FACTORY.createGenerator(bytes)) {
            copy.writeStartObject();
            for (; source.hasToken(JsonToken.FIELD_NAME); source.nextToken()) {
                copy.copyCurrentStructure(source);
            }
            copy.writeEndObject();
        }
        try {
            return formsOf(context).read(type, bytes.toByteArray());
        } catch (InputException | IllegalArgumentException e) {
            // Web frameworks answer this kind of exception with "bad request".
            MismatchedInputException refusal = MismatchedInputException.from(source, type, e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }
}
