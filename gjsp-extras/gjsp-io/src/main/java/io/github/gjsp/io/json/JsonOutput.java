package io.github.gjsp.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.UnitSpan;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Writes one of our JSON files, with one line for each top-level key and for each element of a top-level list. */
final class JsonOutput implements Closeable {
    /** Writes the fields of one object. */
    interface Fields<T> {
        void write(T value) throws IOException;
    }

    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final JsonGenerator json;

    JsonOutput(OutputStream out) throws IOException {
        json = FACTORY.createGenerator(out).setPrettyPrinter(new LinePerRecord());
        json.writeStartObject();
    }

    JsonOutput(OutputStream out, String format) throws IOException {
        this(out);
        text("format", format);
        number("version", JsonDocument.VERSION);
    }

    /** The entries of a tree of maps, lists, texts, numbers and truth values. */
    void entries(Map<?, ?> tree) throws IOException {
        for (Map.Entry<?, ?> entry : tree.entrySet()) {
            json.writeFieldName(entry.getKey().toString());
            value(entry.getValue());
        }
    }

    private void value(Object value) throws IOException {
        if (value instanceof Map<?, ?> tree) {
            json.writeStartObject();
            entries(tree);
            json.writeEndObject();
        } else if (value instanceof List<?> values) {
            json.writeStartArray();
            for (Object each : values) {
                value(each);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    void text(String key, String value) throws IOException {
        json.writeStringField(key, value);
    }

    void number(String key, long value) throws IOException {
        json.writeNumberField(key, value);
    }

    void numberUnless(long usual, String key, long value) throws IOException {
        if (value != usual) {
            number(key, value);
        }
    }

    void numberIfAny(String key, OptionalLong value) throws IOException {
        if (value.isPresent()) {
            number(key, value.getAsLong());
        }
    }

    <T> void ifAny(Optional<T> value, Fields<T> fields) throws IOException {
        if (value.isPresent()) {
            fields.write(value.get());
        }
    }

    void spans(String key, List<Span> spans) throws IOException {
        json.writeArrayFieldStart(key);
        for (Span span : spans) {
            json.writeArray(new long[] {span.from(), span.to()}, 0, 2);
        }
        json.writeEndArray();
    }

    void unitSpans(String key, List<UnitSpan> spans) throws IOException {
        json.writeArrayFieldStart(key);
        for (UnitSpan span : spans) {
            json.writeArray(
                    new long[] {span.from(), span.to(), span.units().orElse(0)},
                    0,
                    span.units().isPresent() ? 3 : 2);
        }
        json.writeEndArray();
    }

    void textsIfAny(String key, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(key);
            json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }

    void truth(String key, boolean value) throws IOException {
        json.writeBooleanField(key, value);
    }

    <T> void object(String key, T value, Fields<T> fields) throws IOException {
        json.writeObjectFieldStart(key);
        fields.write(value);
        json.writeEndObject();
    }

    <T> void objects(String key, List<T> values, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(key);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    <T> void objectsIfAny(String key, List<T> values, Fields<T> fields) throws IOException {
        if (!values.isEmpty()) {
            objects(key, values, fields);
        }
    }

    <K, T> void mapIfAny(String key, Map<K, T> map, Fields<Map.Entry<K, T>> entries) throws IOException {
        if (!map.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (Map.Entry<K, T> entry : map.entrySet()) {
                entries.write(entry);
            }
            json.writeEndObject();
        }
    }

    void numbersIfAny(String key, Map<String, Long> map) throws IOException {
        mapIfAny(key, map, entry -> number(entry.getKey(), entry.getValue()));
    }

    void meta(Map<String, String> meta) throws IOException {
        mapIfAny("meta", meta, entry -> text(entry.getKey(), entry.getValue()));
    }

    void clock(PlantClock stated) throws IOException {
        object("clock", stated, clock -> {
            text("unit", TimeUnits.name(clock.unit()));
            numberUnless(1, "ticksPerUnit", clock.ticksPerUnit());
            ifAny(clock.origin(), origin -> text("origin", origin.toString()));
            ifAny(clock.zone(), zone -> text("zone", zone.getId()));
        });
    }

    void reference(OperationId id) throws IOException {
        text("job", id.job());
        text("operation", id.operation());
    }

    @Override
    public void close() throws IOException {
        json.writeEndObject();
        json.close();
    }

    private static final class LinePerRecord extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        private static boolean atDepth(JsonGenerator json, int depth) {
            return json.getOutputContext().getNestingDepth() == depth;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            json.writeRaw(atDepth(json, 1) ? "\n " : "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(atDepth(json, 1) ? ",\n " : ", ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            json.writeRaw(atDepth(json, 1) ? "\n}\n" : "}");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw(atDepth(json, 2) ? "\n  " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(atDepth(json, 2) ? ",\n  " : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            json.writeRaw(atDepth(json, 2) && values > 0 ? "\n ]" : "]");
        }
    }
}
