package io.github.gjsp.io.benchmark;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.InputException;
import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkTextTest {
    private static final Problem FLEXIBLE = Problem.builder("shop")
            .machines("M1", "M2", "M3")
            .job("J1", job -> job.operation("O1", on("M1", 15), on("M2", 0)).operation("O2", on("M2", 17)))
            .job("J2", job -> job.operation("O1", on("M1", 19)))
            .build();
    private static final Problem JOB_SHOP = Problem.builder("shop")
            .machines("M0", "M1")
            .job("J1", job -> job.operation("O1", on("M0", 15)).operation("O2", on("M1", 17)))
            .job("J2", job -> job.operation("O1", on("M1", 19)))
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3\n2 2 1 15 2 0 1 2 17\n1 1 1 19",
                "# made up\r\n2\t3\t1.5\r\n\r\n 2 2 1 15\r\n2 0 1 2 17 # wraps\r\n1 1 1 19\r\n",
                "\uFEFF2 3 1,5\r2 2 1 15 2 0 1 2 17\r1 1 1 19\r"
            })
    void readsAFlexibleShop(String text) throws IOException {
        assertThat(Inputs.problem("shop.txt", text)).isEqualTo(FLEXIBLE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 2\n0 15 1 17\n1 19\n",
                "2 2\n0 15\n1 17 -1 -1\n1 19 -1 -1",
                "2 2\n0 15 1 17\n1 19 -1 -1",
                "2 2\n0 15 1 17 -1 -1 1 19 -1 -1"
            })
    void readsAJobShop(String text) throws IOException {
        assertThat(Inputs.problem("shop", text)).isEqualTo(JOB_SHOP);
    }

    @Test
    void asksOnlyIfBothFormsFit() throws IOException {
        String both = "1 2\n1 1 2 7\n";
        assertThatThrownBy(() -> Inputs.problem("shop.txt", both)).hasMessageContaining("--format fjs or --format jsp");
        assertThat(Inputs.problem("shop.fjs", both).graph().taskCount()).isEqualTo(1);
        assertThat(Inputs.problem(
                                "shop.fjs",
                                both.getBytes(StandardCharsets.UTF_8),
                                ReadOptions.defaults().withFormat(FileFormat.JSP))
                        .graph()
                        .taskCount())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.fjs | 1 2/1 1 1 x7 | line 2: a duration is \"x7\"",
                "a.fjs | 1 2/1 1 3 7 | line 2: a machine is \"3\"",
                "a.fjs | 2 2/1 1 1 7 | the file ends",
                "a.fjs | 1 2/1 1 1 7/9 | line 3: \"9\" follows the last",
                "a.fjs | 1 2/1 2 1 7 1 8 | machine 1 twice",
                "a.jsp | 1 2/0 5 2 7 | machines 0 and 2 both occur",
                "a.jsp | 2 2/0 5 1/1 7 | line 2: the line ends on machine 1",
                "a.txt | 2 2/0 5 1 7/1 -7 | line 3: a duration is \"-7\"",
                "a.txt | 1000000000 5/1 1 1 1 | the number of jobs is \"1000000000\""
            })
    void namesThePlaceOfAMistake(String name, String text, String message) {
        assertThatThrownBy(() -> Inputs.problem(name, text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(name)
                .hasMessageContaining(message);
    }
}
