package io.github.gjsp.io;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets your own Jackson mapper write and read a {@link Problem}, a {@link Schedule} and a {@link Result} in gjsp's JSON formats. It
 * needs {@code jackson-databind}, which gjsp does not bring.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper().registerModule(new GjspJacksonModule());
 * String json = mapper.writeValueAsString(result);
 * Schedule plan = mapper.readerFor(Schedule.class).withAttribute(Problem.class, problem).readValue(json);
 * }</pre>
 */
@SuppressWarnings(
        "exports") // Were databind required transitively, every modular user of gjsp-io would need it to compile.
public final class GjspJacksonModule extends Module {
    private final Function<String, @Nullable Problem> problems;

    /** Reads a schedule or a result for the problem in the reader's attribute {@code Problem.class}. */
    public GjspJacksonModule() {
        this(name -> null);
    }

    /** Without that attribute, asks {@code problems} for the one that the JSON names. It returns null for a name that it does not know. */
    public GjspJacksonModule(Function<String, @Nullable Problem> problems) {
        this.problems = Objects.requireNonNull(problems, "problems");
    }

    @Override
    public String getModuleName() {
        return "gjsp";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        SimpleSerializers writers = new SimpleSerializers();
        writers.addSerializer(Problem.class, new JacksonWriter<>(ProblemFiles::write));
        writers.addSerializer(Schedule.class, new JacksonWriter<Schedule>(ScheduleFiles::write));
        writers.addSerializer(Result.class, new JacksonWriter<Result>(ScheduleFiles::write));
        context.addSerializers(writers);
        context.addDeserializers(new SimpleDeserializers(Map.of(
                Problem.class,
                JacksonReader.ofProblems(),
                Schedule.class,
                JacksonReader.ofSchedules(problems),
                Result.class,
                JacksonReader.ofResults(problems))));
    }
}
