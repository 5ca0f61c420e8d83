package io.github.gjsp.io;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.Shops;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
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
}
