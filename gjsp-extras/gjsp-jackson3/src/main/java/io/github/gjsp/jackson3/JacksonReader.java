package io.github.gjsp.jackson3;

import io.github.gjsp.io.InputException;
import io.github.gjsp.io.JsonForms;
import io.github.gjsp.problem.Problem;
import java.io.ByteArrayOutputStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Passes an object from a host's parser to the reader of files, so that both refuse the same mistakes. */
final class JacksonReader<T> extends ValueDeserializer<T> {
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
    public Object deserializeWithType(JsonParser source, DeserializationContext context, TypeDeserializer types) {
        boolean isUntyped = source.hasToken(JsonToken.START_OBJECT)
                && source.nextToken() == JsonToken.PROPERTY_NAME
                && source.currentName().matches("format|\\$schema");
        return isUntyped ? deserialize(source, context) : types.deserializeTypedFromObject(source, context);
    }

    @Override
    public T deserialize(JsonParser source, DeserializationContext context) {
        if (source.hasToken(JsonToken.START_OBJECT)) {
            source.nextToken();
        } else if (!source.hasToken(JsonToken.PROPERTY_NAME)) {
            return type.cast(context.handleUnexpectedToken(type, source));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator copy = FACTORY.createGenerator(ObjectWriteContext.empty(), bytes)) {
            copy.writeStartObject();
            for (; source.hasToken(JsonToken.PROPERTY_NAME); source.nextToken()) {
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
