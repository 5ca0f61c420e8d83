package io.github.gjsp.io.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({"Seter,Setter", "Fitetr,Fitter", "MOULD7,Mould 7", "Night Setter,Setter", "Carlos,", "H1,", "Labourers,"
    })
    void onlyANearNameIsSuggested(String typed, String meant) {
        assertThat(Spelling.meant(typed, List.of("Arbour", "Setter", "Fitter", "Mould 7", "M1"))
                        .orElse(null))
                .isEqualTo(meant);
    }

    @Test
    void anUnrelatedKeyGetsTheListAlone() {
        assertThat(Spelling.unknownKey("colour", List.of("id", "needs")).text())
                .isEqualTo("has the unknown key \"colour\"; the keys here are id, needs");
    }
}
