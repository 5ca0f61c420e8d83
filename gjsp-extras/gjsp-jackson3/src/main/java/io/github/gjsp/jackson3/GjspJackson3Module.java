package io.github.gjsp.jackson3;

import io.github.gjsp.io.JsonForms;
import java.util.Objects;
import java.util.Optional;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.ContextAttributes;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleSerializers;

/**
 * Lets your own Jackson 3 mapper write and read the {@link JsonForms}. The service loader finds it, and so Spring Boot 4 does.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
 * String json = mapper.writeValueAsString(result);
 * Schedule plan = mapper.readerFor(Schedule.class).withAttribute(Problem.class, problem).readValue(json);
 * }</pre>
 *
 * <p>A reader's or a writer's attribute {@code JsonForms.class} sets other forms for one call.
 */
public final class GjspJackson3Module extends JacksonModule {
    private final Optional<JsonForms> forms;

    /** Reads a schedule or a result for the problem in the reader's attribute {@code Problem.class}. */
    public GjspJackson3Module() {
        forms = Optional.empty();
    }

    /** With these forms, whether it is registered before or after the module that the service loader finds. */
    public GjspJackson3Module(JsonForms forms) {
        this.forms = Optional.of(forms);
    }

    @Override
    public String getModuleName() {
        return "gjsp";
    }

    /** Of two modules with one id, Jackson keeps only one. */
    @Override
    public Object getRegistrationId() {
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
        if (forms.isPresent() && context.getOwner() instanceof MapperBuilder<?, ?> mapper) {
            mapper.defaultAttributes(
                    Objects.requireNonNullElseGet(mapper.defaultAttributes(), ContextAttributes::getEmpty)
                            .withSharedAttribute(JsonForms.class, forms.get()));
        }
    }

    private static <T> void addReader(SimpleDeserializers readers, Class<T> type) {
        readers.addDeserializer(type, new JacksonReader<>(type));
    }
}
