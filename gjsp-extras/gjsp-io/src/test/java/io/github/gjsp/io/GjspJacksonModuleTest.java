package io.github.gjsp.io;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.gjsp.Solvers;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.Shops;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GjspJacksonModuleTest {
    private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new GjspJacksonModule());
    private static final Solver SOLVER =
            Solvers.gaOoox().generations(1).threads(1).build();

    public record Answer(Problem problem, Result result, List<Schedule> plans, String note) {}

    @Test
    void aHostsMapperWritesWhatAFileHoldsAndReadsItBack() throws IOException {
        for (long seed = 0; seed < 20; seed++) {
            Problem shop = Shops.any(seed);
            Result result = SOLVER.solve(shop);
            ObjectMapper mapper =
                    new ObjectMapper().registerModule(new GjspJacksonModule(Map.of(shop.name(), shop)::get));
            String json = mapper.writeValueAsString(new Answer(shop, result, List.of(result.schedule()), "last"));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ScheduleFiles.write(result, FileFormat.JSON, file);
            assertThat(mapper.readTree(json).get("result")).isEqualTo(mapper.readTree(file.toByteArray()));
            Answer read = mapper.readValue(json, Answer.class);
            assertThat(read.plans()).containsExactly(result.schedule());
            assertThat(mapper.writeValueAsString(read)).isEqualTo(json);
        }
    }

    @Test
    void aMistakeIsNamed() throws IOException {
        Problem shop = Problem.builder("one")
                .job("A", job -> job.operation("1", on("M", 5)))
                .build();
        Result result = SOLVER.solve(shop);
        String plan = MAPPER.writeValueAsString(result.schedule());
        assertThat(MAPPER.readerFor(Schedule.class)
                        .withAttribute(Problem.class, shop)
                        .<Schedule>readValue(plan))
                .isEqualTo(result.schedule());
        assertThatThrownBy(() -> MAPPER.readValue(plan, Schedule.class))
                .hasMessageContainingAll("\"one\"", "withAttribute");
        assertThatThrownBy(() -> MAPPER.readValue(plan, Problem.class))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining("gjsp-problem");
        assertThatThrownBy(() -> MAPPER.readValue("[]", Problem.class)).isInstanceOf(MismatchedInputException.class);
        assertRefused(shop, MAPPER.readTree(plan), "read it as a Schedule");
        assertRefused(shop, MAPPER.<ObjectNode>valueToTree(result).put("objective", 4), "the stated objective is 4");
    }

    private static void assertRefused(Problem shop, JsonNode json, String words) {
        assertThatThrownBy(() -> MAPPER.readerFor(Result.class)
                        .withAttribute(Problem.class, shop)
                        .readValue(json))
                .isInstanceOf(MismatchedInputException.class)
                .hasMessageContaining(words);
    }

    private static final Problem DATED = Problem.builder("made up")
            .clock(PlantClock.of(ChronoUnit.HOURS)
                    .startingAt(LocalDateTime.of(2027, 3, 28, 0, 0))
                    .inZone(ZoneId.of("Europe/Berlin")))
            .job("A", job -> job.due(2).operation("1", on("M", 5)))
            .build();

    @Test
    void theServiceLoaderFindsItAndTakesNothingFromOneThatIsSetUp() throws IOException {
        Schedule plan = SOLVER.solve(DATED).schedule();
        String json = new ObjectMapper().findAndRegisterModules().writeValueAsString(plan);
        GjspJacksonModule own = new GjspJacksonModule(name -> DATED);
        assertThat(new ObjectMapper()
                        .findAndRegisterModules()
                        .registerModule(own)
                        .readValue(json, Schedule.class))
                .isEqualTo(plan);
        assertThat(new ObjectMapper()
                        .registerModule(own)
                        .findAndRegisterModules()
                        .readValue(json, Schedule.class))
                .isEqualTo(plan);
    }

    @Test
    void itWorksWithDefaultTyping() throws IOException {
        for (JsonTypeInfo.As form :
                List.of(JsonTypeInfo.As.PROPERTY, JsonTypeInfo.As.WRAPPER_ARRAY, JsonTypeInfo.As.WRAPPER_OBJECT)) {
            ObjectMapper mapper = MAPPER.copy()
                    .activateDefaultTyping(
                            BasicPolymorphicTypeValidator.builder()
                                    .allowIfSubType("io.github.gjsp.")
                                    .build(),
                            ObjectMapper.DefaultTyping.NON_FINAL,
                            form);
            assertThat(mapper.readValue(mapper.writeValueAsString(DATED), Problem.class))
                    .isEqualTo(DATED);
            assertThat(mapper.readValue(mapper.writeValueAsString(new Cached(DATED, DATED)), Cached.class))
                    .isEqualTo(new Cached(DATED, DATED));
        }
    }

    public record Cached(Problem problem, Object anything) {}

    @Test
    void whatIsSaidOfAPlanHasDatesOnRequest() throws IOException {
        Schedule plan = SOLVER.solve(DATED).schedule();
        List<Assignment> other = List.of(Assignment.of("A", "1", "M", 1, 3));
        ObjectMapper mapper = new ObjectMapper()
                .registerModule(
                        new GjspJacksonModule(JsonForms.defaults().withDates().withProblems(name -> DATED)));
        JsonNode json = mapper.valueToTree(List.of(
                ScheduleAnalysis.of(plan),
                PlanChanges.between(other, plan),
                ScheduleChecker.check(DATED, other).get(0),
                plan));
        assertThat(Stream.of(
                                "/0/jobs/0/completionDate",
                                "/0/jobs/0/lateness",
                                "/1/slid/0/before/startDate",
                                "/2/code",
                                "/2/about/job",
                                "/3/operations/0/endDate")
                        .map(path -> json.at(path).asText()))
                .containsExactly(
                        "2027-03-28T06:00:00+02:00",
                        "3",
                        "2027-03-28T01:00:00+01:00",
                        "violation.duration",
                        "A",
                        "2027-03-28T06:00:00+02:00");
        assertThat(MAPPER.writeValueAsString(ScheduleAnalysis.of(plan))).doesNotContain("Date");
        assertThat(mapper.treeToValue(json.get(3), Schedule.class)).isEqualTo(plan);
        assertThatThrownBy(() -> mapper.readValue(json.get(3).toString().replace("T06", "T07"), Schedule.class))
                .hasMessageContaining("operations[0].endDate is not the date of the tick 5");
    }
}
