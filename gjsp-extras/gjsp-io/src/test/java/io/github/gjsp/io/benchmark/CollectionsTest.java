package io.github.gjsp.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layouts in which benchmarks are published, with made-up numbers. */
class CollectionsTest {
    private static final String PAIRS = "2 3/1 4 2 5 3 6/3 7 1 8 2 9/";
    private static final String WORDS =
            "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound/";
    private static final String TAILLARD = WORDS + "  2  3  840 398 30 24/Times/ 4 5 6/ 7 8 9/Machines/ 1 2 3/ 3 1 2/";
    private static final String LIBRARY =
            "Made up, with 2 shops./ +++++/ / instance one/ / +++++/ A shop, 1x1/ 1 1/ 0 5/ +++++/"
                    + " instance two/ +++++/ 2 by 3, made up/" + PAIRS + " +++++/ +++ EOF +++/";

    private static Problem read(String name, String text, String instance) throws IOException {
        return Inputs.problem(
                name,
                text.replace("/", "\r\n").getBytes(StandardCharsets.UTF_8),
                instance.isEmpty()
                        ? ReadOptions.defaults()
                        : ReadOptions.defaults().withInstance(instance));
    }

    @ParameterizedTest
    @ValueSource(strings = {TAILLARD, "2\t3/times:/4 5 6 7 8 9//MACHINES :/1 2 3/3 1 2", "2 3/4 5 6/7 8 9/1 2 3/3 1 2"})
    void readsTimesAndThenMachines(String text) throws IOException {
        assertThat(read("shop.txt", text, "")).isEqualTo(read("shop.jsp", PAIRS, ""));
    }

    @Test
    void picksTaillardsInstancesByTheirPlace() throws IOException {
        String file = TAILLARD + WORDS + "1 1 0 0 0 0/Times/5/Machines/1/";
        assertThat(read("shop.txt", file, "1")).isEqualTo(read("shop-1.jsp", PAIRS, ""));
        assertThat(read("shop.txt", file, "2")).isEqualTo(read("shop-2.jsp", "1 1/1 5", ""));
    }

    @Test
    void picksOrLibrarysInstancesByTheirName() throws IOException {
        assertThat(read("all.txt", LIBRARY, "TWO")).isEqualTo(read("two.jsp", PAIRS, ""));
        assertThat(read("all.txt", LIBRARY, "one")).isEqualTo(read("one.jsp", "1 1/0 5", ""));
        assertThat(read("all.txt", " instance two/+++/Made up, too/" + PAIRS, ""))
                .isEqualTo(read("two.jsp", PAIRS, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                LIBRARY + "|''| 2 instances (one, two); choose one, as in --instance one",
                LIBRARY + "| twoo | as in --instance two",
                LIBRARY + "instance two/1 1/0 5 | two | 2 instances are called",
                LIBRARY + "instance three/ | three | has no numbers",
                LIBRARY + "instance three/1 1/0 x | three | line 21",
                TAILLARD + TAILLARD + "|''| 2 instances (1, 2)",
                PAIRS + "| other | leave out --instance",
                "2 2/Times/1 2/3 4/5 6/Machines/1 2/2 1 |''| line 4: the line Machines should follow",
                "2 2/Times/1 2/3/Machines/1 2/2 1 |''| a duration is \"Machines\"",
                "1 2/Times/1 2/Machines/1 3 |''| line 5: a machine is \"3\"",
                "4000000 1000/Times/1 |''| more than 4000000 operations"
            })
    void saysWhatIsOpenOrWrong(String text, String instance, String message) {
        assertThatThrownBy(() -> read("all.txt", text, instance)).hasMessageContaining(message);
    }
}
