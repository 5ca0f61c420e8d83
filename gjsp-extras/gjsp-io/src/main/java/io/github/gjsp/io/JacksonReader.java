package io.github.gjsp.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.ResultBuilder;
import io.github.gjsp.solver.StopReason;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Passes an object from a host's parser to the reader of files, so that both refuse the same mistakes. */
final class JacksonReader<T> extends JsonDeserializer<T> {
    private interface Reading<T> {
        T read(byte[] json, DeserializationContext context) throws IOException;
    }

    private static final ObjectMapper PLAIN = new ObjectMapper();
    private static final String NAME = "the JSON";
    private static final ReadOptions OPTIONS =
            ReadOptions.defaults().withFormat(FileFormat.JSON).withEncoding(StandardCharsets.UTF_8);

    private final Class<T> type;
    private final Reading<T> reading;

    private JacksonReader(Class<T> type, Reading<T> reading) {
        this.type = type;
        this.reading = reading;
    }

    static JacksonReader<Problem> ofProblems() {
        return new JacksonReader<>(
                Problem.class, (json, context) -> ProblemFiles.read(new ByteArrayInputStream(json), NAME, OPTIONS));
    }

    static JacksonReader<Schedule> ofSchedules(Function<String, @Nullable Problem> problems) {
        return new JacksonReader<>(
                Schedule.class,
                (json, context) -> stored(json, context, problems).schedule());
    }

    static JacksonReader<Result> ofResults(Function<String, @Nullable Problem> problems) {
        return new JacksonReader<>(
                Result.class,
                (json, context) -> result(
                        stored(json, context, problems), PLAIN.readTree(json).path("run")));
    }

    @Override
    public T deserialize(JsonParser source, DeserializationContext context) throws IOException {
        if (!source.hasToken(JsonToken.START_OBJECT)) {
            return type.cast(context.handleUnexpectedToken(type, source));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator copy = PLAIN.createGenerator(bytes)) {
            copy.copyCurrentStructure(source);
        }
        try {
            return reading.read(bytes.toByteArray(), context);
        } catch (InputException | IllegalArgumentException e) {
            // Web frameworks answer this kind of exception with "bad request".
            MismatchedInputException refusal = MismatchedInputException.from(source, type, e.getMessage());
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static StoredSchedule stored(
            byte[] json, DeserializationContext context, Function<String, @Nullable Problem> problems)
            throws IOException {
        Problem problem = context.getAttribute(Problem.class) instanceof Problem given
                ? given
                : named(PLAIN.readTree(json).path("problem").asText(), problems);
        return ScheduleFiles.read(new ByteArrayInputStream(json), NAME, problem, OPTIONS);
    }

    private static Problem named(String name, Function<String, @Nullable Problem> problems) {
        Problem problem = problems.apply(name);
        if (problem == null) {
            throw new BadArgument(Message.of("json.unknownProblem").with("problem", name));
        }
        return problem;
    }

    private static Result result(StoredSchedule stored, JsonNode run) {
        List<String> faults = stored.faults();
        if (!faults.isEmpty()) {
            throw new BadArgument(Message.of("json.resultDoesNotFit").with("violation", faults.get(0)));
        }
        if (!run.path("algorithm").isTextual()) {
            throw new BadArgument(Message.of("json.noResult"));
        }
        ResultBuilder result = Result.builder(
                        run.path("algorithm").asText(),
                        stored.schedule(),
                        stopReason(run.path("stopReason").asText()))
                .lowerBound(stored.lowerBound().orElse(0))
                .seed(wholeNumber(run, "seed"))
                .generations(wholeNumber(run, "generations"))
                .evaluations(run.has("evaluations") ? wholeNumber(run, "evaluations") : 0)
                .elapsed(Duration.ofMillis(wholeNumber(run, "milliseconds")))
                .improvements(stored.improvements());
        stored.own()
                .ifPresent(own ->
                        result.ownObjective(own.name()).objective(own.value()).lowerBound(own.bound()));
        return result.build();
    }

    private static StopReason stopReason(String key) {
        List<String> keys = Stream.of(StopReason.values())
                .map(reason -> reason.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (!keys.contains(key)) {
            throw new BadArgument(
                    Message.of("json.badStopReason").with("value", key).with("keys", keys));
        }
        return List.of(StopReason.values()).get(keys.indexOf(key));
    }

    private static long wholeNumber(JsonNode run, String key) {
        JsonNode value = run.path(key);
        if (!value.isIntegralNumber() || !value.canConvertToLong()) {
            throw new BadArgument(Message.of("json.badRunNumber")
                    .with("key", key)
                    .with("value", value.isMissingNode() ? Message.of("json.missing") : value.toString()));
        }
        return value.longValue();
    }
}
