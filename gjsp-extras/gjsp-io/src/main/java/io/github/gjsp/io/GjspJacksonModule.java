package io.github.gjsp.io;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import io.github.gjsp.problem.Problem;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets your own Jackson 2 mapper write and read the {@link JsonForms}. It needs {@code jackson-databind}, which gjsp does not bring.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().registerModule(new GjspJacksonModule());
 * String json = mapper.writeValueAsString(result);
 * Schedule plan = mapper.readerFor(Schedule.class).withAttribute(Problem.class, problem).readValue(json);
 * }</pre>
 *
 * <p>A reader's or a writer's attribute {@code JsonForms.class} sets other forms for one call.
 */
@SuppressWarnings(
        "exports") // Were databind required transitively, every modular user of gjsp-io would need it to compile.
public final class GjspJacksonModule extends Module {
    private final Optional<JsonForms> forms;

    /** Reads a schedule or a result for the problem in the reader's attribute {@code Problem.class}. */
    public GjspJacksonModule() {
        forms = Optional.empty();
    }

    /** Without that attribute, asks {@code problems} for the one that the JSON names. It returns null for a name that it does not know. */
    public GjspJacksonModule(Function<String, @Nullable Problem> problems) {
        this(JsonForms.defaults().withProblems(problems));
    }

    /** With these forms, whether it is registered before or after the module that the service loader finds. */
    public GjspJacksonModule(JsonForms forms) {
        this.forms = Optional.of(forms);
    }

    @Override
    public String getModuleName() {
        return "gjsp";
    }

    /** Of two modules with one id, Jackson keeps only one. */
    @Override
    public Object getTypeId() {
        return forms.isPresent() ? forms : getClass().getName();
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        SimpleSerializers writers = new SimpleSerializers();
        JsonForms.WRITTEN.forEach(type -> writers.addSerializer(type, new JacksonWriter(type)));
        context.addSerializers(writers);
        SimpleDeserializers readers = new SimpleDeserializers();
        JsonForms.READ.forEach(type -> addReader(readers, type));
        context.addDeserializers(readers);
        if (forms.isPresent()) {
            ObjectMapper mapper = context.getOwner();
            mapper.setConfig(mapper.getSerializationConfig().withAttribute(JsonForms.class, forms.get()))
                    .setConfig(mapper.getDeserializationConfig().withAttribute(JsonForms.class, forms.get()));
        }
    }

    private static <T> void addReader(SimpleDeserializers readers, Class<T> type) {
        readers.addDeserializer(type, new JacksonReader<>(type));
    }
}
