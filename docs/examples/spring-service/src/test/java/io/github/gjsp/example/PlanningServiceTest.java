package io.github.gjsp.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client that knows nothing of gjsp but its JSON. */
@Timeout(120)
class PlanningServiceTest {
    private static final String SHOP = """
            {"format": "gjsp-problem", "version": 1, "name": "made up",
             "clock": {"unit": "hours", "origin": "2027-01-04T06:00"},
             "machines": [{"id": "Mill", "downtime": [%s]}],
             "jobs": [{"id": "A", "operations": [{"id": "10", "durations": {"%s": 2}}, {"id": "20", "durations": {"Mill": 3}}]}]}
            """;

    private final HttpClient client = HttpClient.newHttpClient();
    private String address = "";

    @Test
    void itSolvesShowsProgressPlansAgainAndRefuses() throws IOException, InterruptedException {
        try (ConfigurableApplicationContext service = SpringApplication.run(
                PlanningService.class,
                "--server.port=0",
                "--logging.level.root=warn",
                "--spring.main.banner-mode=off")) {
            address = "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port");
            JsonNode first = awaited(post("/plans", SHOP.formatted("", "Mill"), 202));
            assertThat(first.at("/plan/operations/1/endDate").asString()).isEqualTo("2027-01-04T11:00:00");

            JsonNode second = awaited(post(
                    "/plans/" + first.get("id").asString() + "/replans?now=2", SHOP.formatted("[2, 6]", "Mill"), 202));
            assertThat(second.at("/changes/slid/0/shift").asLong()).isEqualTo(4);

            String lateReport = SHOP.formatted("", "Mill")
                    .replace(
                            "\"jobs\"",
                            "\"fixed\": [{\"job\": \"A\", \"operation\": \"20\", \"machine\": \"Mill\", \"start\": 3}], \"jobs\"");
            assertThat(awaited(post("/plans/" + first.get("id").asString() + "/replans?now=4", lateReport, 202))
                            .at("/plan/makespan")
                            .asLong())
                    .isEqualTo(6);
            asks("/plans/" + first.get("id").asString());
            assertThat(post("/plans", "{", 400).at("/errors/0/text").asString())
                    .startsWith("the request cannot be read");

            JsonNode error = post("/plans", SHOP.formatted("", "Lathe"), 400).at("/errors/0");
            assertThat(Stream.of("/code", "/about/operation")
                            .map(path -> error.at(path).asString()))
                    .containsExactly("problem.unknownMachine", "10");
        }
    }

    private void asks(String plan) throws IOException, InterruptedException {
        String enquiry = SHOP.formatted("", "Mill")
                .replace(
                        "\"jobs\": [",
                        "\"jobs\": [{\"id\": \"New\", \"operations\": [{\"id\": \"10\", \"durations\": {\"Mill\": 1}}]}, ");
        assertThat(post(plan + "/promises?now=0", enquiry, 200)
                        .at("/promise/proposals")
                        .findValuesAsString("completion"))
                .containsExactly("6", "1", "1");
        String move = "{\"job\": \"A\", \"operation\": \"20\", \"machine\": \"Mill\", \"start\": %d}";
        assertThat(post(plan + "/moves?now=0", move.formatted(1), 400)
                        .at("/errors/0/text")
                        .asString())
                .contains("predecessor A/10");
        assertThat(awaited(send(
                                HttpRequest.newBuilder(URI.create(address + "/plans/"
                                        + post(plan + "/moves?now=0", move.formatted(4), 200)
                                                .get("id")
                                                .asString())),
                                200))
                        .at("/plan/makespan")
                        .asLong())
                .isEqualTo(7);
    }

    private JsonNode awaited(JsonNode begun) throws IOException, InterruptedException {
        JsonNode status = begun;
        while (!status.get("done").asBoolean()) {
            Thread.sleep(20);
            status = send(
                    HttpRequest.newBuilder(
                            URI.create(address + "/plans/" + begun.get("id").asString())),
                    200);
        }
        return status;
    }

    private JsonNode post(String path, String body, int expected) throws IOException, InterruptedException {
        return send(
                HttpRequest.newBuilder(URI.create(address + path))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(body)),
                expected);
    }

    private JsonNode send(HttpRequest.Builder request, int expected) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(expected);
        return JsonMapper.shared().readTree(response.body());
    }
}
