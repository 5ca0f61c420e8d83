package io.github.gjsp.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** The data and the expected figures are those of the sources that each test names. */
class StatisticsTest {
    /** Findings in which each line is a problem, each word a solver, and each number between its commas a seed. */
    private static Findings findings(List<String> solvers, String lines) {
        List<Trial> trials = new ArrayList<>();
        List<String> problems =
                lines.replace(";", "\n").lines().map(String::strip).toList();
        for (int problem = 0; problem < problems.size(); problem++) {
            for (int solver = 0; solver < solvers.size(); solver++) {
                String[] values = problems.get(problem).split(" ", -1)[solver].split(",", -1);
                for (int seed = 0; seed < values.length; seed++) {
                    trials.add(new Trial(
                            new Trial.Key("p" + problem, solvers.get(solver), seed),
                            "",
                            values[seed].equals("none")
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(Long.parseLong(values[seed])),
                            0,
                            0,
                            Duration.ZERO,
                            List.of(),
                            Trial.Extras.NONE));
                }
            }
        }
        return new Findings(trials, Map.of(), List.of(), Map.of());
    }

    /** Hollander and Wolfe, Nonparametric Statistical Methods (1973), p. 140: rounding first base, in hundredths of a second. It is the example of R's friedman.test. */
    @Test
    void friedmansTestWithTies() {
        Ranking ranks = findings(List.of("round out", "narrow", "wide"), """
                540 550 555; 585 570 575; 520 560 550; 555 550 540; 590 585 570; 545 555 560; 540 540 535; 545 550 535
                525 515 500; 585 580 570; 525 520 510; 565 555 545; 560 535 545; 505 500 495; 550 550 540; 545 555 550
                555 555 535; 545 550 555; 550 545 525; 565 560 540; 570 565 555; 630 630 625
                """).ranksAgainst("wide");
        assertThat(ranks.statistic()).isCloseTo(11.143, within(0.0005));
        assertThat(ranks.pValue()).isCloseTo(0.003805, within(0.0000005));
        assertThat(ranks.solvers())
                .map(solver -> Math.round(22 * ranks.meanRank(solver)))
                .containsExactly(32L, 47L, 53L);
    }

    /** Demšar, Statistical Comparisons of Classifiers over Multiple Data Sets, JMLR 7 (2006): twice the ranks of table 6, and the Holm test of section 3.2.2. */
    @Test
    void holmsTestAgainstAControl() {
        Ranking ranks = findings(List.of("C4.5", "m", "cf", "m+cf"), """
                8 6 4 2; 2 4 6 8; 8 2 4 6; 8 2 6 4; 8 4 6 2; 2 5 8 5; 6 4 8 2
                5 5 8 2; 8 6 4 2; 5 5 5 5; 8 5 2 5; 6 4 8 2; 8 2 4 6; 6 2 8 4
                """).ranksAgainst("C4.5");
        assertThat(ranks.solvers().stream().mapToDouble(ranks::meanRank).toArray())
                .containsExactly(new double[] {1.964, 2.000, 2.893, 3.143}, within(0.0005));
        // The paper has the p-values 0.016, 0.019 and 0.607, and rejects the first two at 0.05/3 and 0.05/2.
        assertThat(ranks.table(TableFormat.CSV))
                .contains("m+cf,1.964,-2.415,0.016,", "m,2.000,-2.342,0.019,", "cf,2.893,-0.512,0.61,");
        assertThat(ranks.holmPValue("m+cf"))
                .isCloseTo(3 * 0.016, within(0.0015))
                .isLessThan(0.05)
                .isEqualTo(ranks.holmPValue("m"));
        assertThat(ranks.holmPValue("cf")).isCloseTo(0.607, within(0.002));
        assertThat(ranks.holmPValue("C4.5")).isEqualTo(1);
    }

    /** The ages at diagnosis in the example of SciPy's mannwhitneyu, where U is 17 and the exact p-value 0.1111. */
    @Test
    void theRankSumTest() {
        Comparison test = findings(List.of("females", "males"), "20,11,17,12 19,22,16,29,24")
                .compareOn("p0", "females", "males");
        assertThat(List.of(test.wins(), test.ties(), test.losses())).containsExactly(17, 0, 3);
        assertThat(test.pValue()).isCloseTo(0.1111, within(0.00005));
    }

    @Test
    void tiesDoNotMakeAFewRunsSignificant() {
        assertThat(findings(List.of("a", "b"), "1,1,1 2,2,2")
                        .compareOn("p0", "a", "b")
                        .pValue())
                .isCloseTo(0.1, within(1e-12));
        assertThat(findings(List.of("a", "b"), "1,1,1,1,1 2,2,2,2,2")
                        .compare("a", "b")
                        .pValue())
                .isEqualTo(2.0 / 32);
    }

    private static final Findings MIXED = findings(List.of("a_1", "=b & [c]%"), """
            197,198,199,198,198 330,331,332,331,331
            5,5,5,5,5 5,5,5,5,5
            7,7,7,7,7 none,none,none,none,none
            """);

    @Test
    void aClearDifferenceOnOneOfAFewProblemsIsSaid() {
        assertThat(MIXED.compareOn("p0", "a_1", "=b & [c]%").pValue()).isLessThan(0.02);
        assertThat(MIXED.compareOn("p1", "a_1", "=b & [c]%").pValue()).isEqualTo(1);
        assertThat(MIXED.compare("a_1", "=b & [c]%").toString()).endsWith("2 better, 1 undecided, 0 worse");
        assertThat(findings(List.of("a", "b"), "1 1; 2 2").ranksAgainst("a").pValue())
                .isEqualTo(1);
        assertThatThrownBy(() -> MIXED.ranksAgainst("c")).hasMessageContainingAll("\"c\"", "a_1");
    }

    @Test
    void theTableOfAPaperKeepsNamesAsTextInEachFormat() {
        assertThat(MIXED.tableAgainst("a_1", TableFormat.LATEX)).isEqualTo("""
                \\begin{tabular}{lrr}
                \\hline
                problem & a\\_1 & =b \\& {[}c{]}\\% \\\\
                \\hline
                p0 & \\textbf{198.0 (0.7)} & 331.0 (0.7) $-$ \\\\
                p1 & \\textbf{5.0 (0.0)} & \\textbf{5.0 (0.0) =} \\\\
                p2 & \\textbf{7.0 (0.0)} & none $-$ \\\\
                all &  & 0+ 1= 2$-$ \\\\
                \\hline
                \\end{tabular}
                """);
        assertThat(MIXED.tableAgainst("a_1", TableFormat.CSV))
                .startsWith("problem,a_1,'=b & [c]%\np0,198.0 (0.7),331.0 (0.7) -\n");
        assertThat(MIXED.tableAgainst("a_1", TableFormat.MARKDOWN)).contains("| **198.0 (0.7)** |");
        assertThat(MIXED.table(TableFormat.CSV)).contains("\np0,'=b & [c]%,330,331.0,0.71,67.51,,0.00\n");
    }

    @Test
    void aNameIsNeverTakenForAFigure() {
        assertThat(findings(List.of("-", "-5"), "1 1; 2 2").table(TableFormat.CSV))
                .contains("\np0,'-,", "\np0,'-5,");
    }
}
