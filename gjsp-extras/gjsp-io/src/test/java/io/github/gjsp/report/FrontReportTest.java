package io.github.gjsp.report;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.front.Criterion;
import io.github.gjsp.front.Front;
import io.github.gjsp.front.FrontSolvers;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class FrontReportTest {
    private static final String QUICK = "<b>quick</b>";
    private static final Problem SHOP = Problem.builder(ReportTest.HOSTILE)
            .job(ReportTest.HOSTILE, job -> job.operation("1", on(QUICK, 3), on("{{data}}", 20)))
            .job("<!--<script>", job -> job.operation("1", on(QUICK, 4), on("{{data}}", 20)))
            .job("C", job -> job.operation("1", on(QUICK, 3), on("{{data}}", 4)))
            .job("D", job -> job.operation("1", on(QUICK, 2), on("{{data}}", 3)))
            .build();

    /** With C and D on the other machine, with one of them, or with neither: makespan and total load are 7 14, 9 13 and 12 12. */
    static Front ofThree(Criterion... criteria) {
        return FrontSolvers.nsga2(criteria).generations(20).threads(1).build().solve(SHOP);
    }

    @Test
    void thePlotHasEachPointOnceForEachPairOfCriteria() throws Exception {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        FrontReport.of(ofThree(
                        Criterion.of(Term.MAKESPAN),
                        Criterion.of(Term.TOTAL_LOAD),
                        Criterion.of("a < b & c", times -> 5)))
                .writeSvg(svg);
        Document plot = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.toByteArray()));
        assertThat(plot.getElementsByTagName("circle").getLength()).isEqualTo(3 * 3);
        assertThat(plot.getDocumentElement().getTextContent())
                .contains("Point 2: makespan 9 · total load 13 · a < b & c 5");
    }

    @Test
    void theEndsOfTheFrontKeepTheirChartsWhereRoomIsShort() throws IOException {
        Front front = ofThree(Criterion.of(Term.MAKESPAN), Criterion.of(Term.TOTAL_LOAD));
        String whole = new FrontPage(front, Long.MAX_VALUE, Locale.ROOT).toHtml();
        int charts = Pattern.compile("<script id='point-\\d' type='application/json'>(.*)</script>")
                .matcher(whole)
                .results()
                .mapToInt(chart -> chart.group(1).length())
                .sum();
        assertThat(whole).contains("id='point-1'").doesNotContain("id='left-out'");
        assertThat(new FrontPage(front, charts - 1L, Locale.ROOT).toHtml())
                .contains("id='point-0'", "id='point-2'", "only 2 of the 3 points")
                .doesNotContain("id='point-1'");
    }

    @Test
    void anAxisHasRoundTimesAndSaysWhereJobsAreWeighted() {
        Problem shop = Problem.builder("made up")
                .clock(PlantClock.of(ChronoUnit.MINUTES))
                .job("A", job -> job.due(200).weight(2).operation("1", on("M", 200)))
                .job("B", job -> job.operation("1", on("M", 20)))
                .build();
        Front front = FrontSolvers.nsga2(Term.FLOW_TIME, Term.TARDY_JOBS)
                .generations(5)
                .build()
                .solve(shop);
        FrontAxis flow = FrontAxis.allOf(front, Locale.ROOT).get(0);
        assertThat(flow.ticks()).map(flow::text).containsExactly("8 h", "9 h", "10 h");
        assertThat(FrontAxis.allOf(front, Locale.ROOT).get(1).name).isEqualTo("late jobs (weighted)");
    }

    @Test
    void aCriterionWithOneValueIsNoAxisAtFirst() throws IOException {
        Front front =
                ofThree(Criterion.of(Term.SETUP_TIME), Criterion.of(Term.MAKESPAN), Criterion.of(Term.TOTAL_LOAD));
        assertThat(new FrontPage(front, 1, Locale.ROOT).toHtml())
                .contains("<option selected>makespan", "<option selected>total load", "is the same in every schedule")
                .doesNotContain("<option selected>setup time");
    }
}
