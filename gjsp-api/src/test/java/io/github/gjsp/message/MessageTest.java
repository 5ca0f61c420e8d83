package io.github.gjsp.message;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static Message unknownMachine() {
        return Problem.builder("made up")
                .machines("Mill")
                .job("A", job -> job.operation("10", on("Lathe", 1)))
                .faults()
                .get(0);
    }

    @Test
    void aFaultHasItsCodeItsArgumentsAndItsIds() {
        Message fault = unknownMachine();
        assertThat(fault.code()).isEqualTo("problem.unknownMachine");
        assertThat(fault.arguments()).containsEntry("known", List.of("Mill"));
        assertThat(fault.about()).isEqualTo(Map.of("job", "A", "operation", "10", "machine", "Lathe"));
    }

    @Test
    void aHostsFileTranslatesAsFarAsItGoes() {
        assertThat(unknownMachine().text(Locale.GERMANY))
                .isEqualTo("operation A/10 nennt die unbekannte Maschine \"Lathe\"; wählen Sie Mill");
        assertThat(unknownMachine().text(Locale.FRENCH))
                .isEqualTo(unknownMachine().text());
    }

    @Test
    void aHostsBundleReplacesAndAdds() throws IOException {
        ResourceBundle own = new PropertyResourceBundle(
                new StringReader("name.operation=step {operation}\nown.late={jobs: and } late"));
        assertThat(unknownMachine().text(own)).startsWith("step A/10 names the unknown machine");
        Message late = Message.of("own.late").with("jobs", List.of("{jobs}", "$1"));
        assertThat(late.text(own)).isEqualTo("{jobs} and $1 late");
        assertThat(late.text()).isEqualTo("own.late {jobs=[{jobs}, $1]}");
    }

    @Test
    void aLongListIsCutAndCounted() {
        assertThat(Message.of("table.useOneOf")
                        .with("jobs", IntStream.range(0, 1000).boxed().toList())
                        .text())
                .endsWith("\"19\" and 980 more");
    }
}
