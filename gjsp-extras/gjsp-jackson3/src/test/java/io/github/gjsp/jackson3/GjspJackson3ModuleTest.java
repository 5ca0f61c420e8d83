package io.github.gjsp.jackson3;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.github.gjsp.Solvers;
import io.github.gjsp.io.JsonForms;
import io.github.gjsp.message.Explained;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

class GjspJackson3ModuleTest {
    private static final JsonMapper FOUND =
            JsonMapper.builder().findAndAddModules().build();
    private static final Problem SHOP = Problem.builder("made up")
            .clock(PlantClock.of(ChronoUnit.HOURS).startingAt(LocalDateTime.of(2027, 1, 4, 6, 0)))
            .job("A", job -> job.operation("1", on("M", 5)))
            .build();
    private static final Result RESULT =
            Solvers.memetic().generations(1).build().solve(SHOP);

    public record Cached(Problem problem, Object anything) {}

    @Test
    void theServiceLoaderFindsIt() throws IOException {
        assertThat(FOUND.readTree(FOUND.writeValueAsString(RESULT)))
                .isEqualTo(FOUND.readTree(JsonForms.defaults().write(RESULT)));
        assertThat(FOUND.readerFor(Result.class)
                        .withAttribute(Problem.class, SHOP)
                        .<Result>readValue(FOUND.writeValueAsString(RESULT))
                        .schedule())
                .isEqualTo(RESULT.schedule());
    }

    @Test
    void oneThatIsSetUpCountsBeforeAndAfterThatOne() {
        GjspJackson3Module own =
                new GjspJackson3Module(JsonForms.defaults().withDates().withProblems(name -> SHOP));
        for (JsonMapper mapper : List.of(
                JsonMapper.builder().addModule(own).findAndAddModules().build(),
                FOUND.rebuild().addModule(own).build())) {
            String json = mapper.writeValueAsString(RESULT.schedule());
            assertThat(json).contains("\"endDate\":\"2027-01-04T11:00:00\"");
            assertThat(mapper.readValue(json, Schedule.class)).isEqualTo(RESULT.schedule());
        }
    }

    @Test
    void itWorksWithDefaultTyping() {
        for (JsonTypeInfo.As form :
                List.of(JsonTypeInfo.As.PROPERTY, JsonTypeInfo.As.WRAPPER_ARRAY, JsonTypeInfo.As.WRAPPER_OBJECT)) {
            JsonMapper mapper = FOUND.rebuild()
                    .activateDefaultTyping(
                            BasicPolymorphicTypeValidator.builder()
                                    .allowIfSubType("io.github.gjsp.")
                                    .build(),
                            DefaultTyping.NON_FINAL,
                            form)
                    .build();
            assertThat(mapper.readValue(mapper.writeValueAsString(SHOP), Problem.class))
                    .isEqualTo(SHOP);
            assertThat(mapper.readValue(mapper.writeValueAsString(new Cached(SHOP, SHOP)), Cached.class))
                    .isEqualTo(new Cached(SHOP, SHOP));
        }
    }

    @Test
    void aRefusalHasItsMessagesInItsCause() {
        assertThatThrownBy(() -> FOUND.readValue(FOUND.writeValueAsString(SHOP).replace(":5", ":-5"), Problem.class))
                .isInstanceOf(MismatchedInputException.class)
                .cause()
                .isInstanceOfSatisfying(
                        Explained.class,
                        cause -> assertThat(cause.messages().get(0).about())
                                .containsEntry("path", "jobs[0].operations[0].durations.M"));
    }
}
