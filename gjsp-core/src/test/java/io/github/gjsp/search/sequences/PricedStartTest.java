package io.github.gjsp.search.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Evaluation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PricedStartTest {
    /** Every third job weighs much, and there is time for only those to be punctual. The first has begun. */
    private static Problem shop(Term term) {
        ProblemBuilder shop = Problem.builder("overbooked").objective(Map.of(term, 1L));
        IntStream.range(0, 90)
                .forEach(number -> shop.job("J" + number, job -> {
                    job.due(400).weight(number % 3 == 0 ? 50 : 1);
                    IntStream.range(0, 3).forEach(step -> job.operation("O" + step, each -> each.on("M" + step, 10)));
                }));
        return shop.fix("J1", "O0", "M0", 0).build();
    }

    private static Chromosome insteadOf(Chromosome start, long steps) {
        SearchContext context = Shops.search(start.graph().problem(), Decoders.sequential(), steps);
        SequenceSearch search = new SequenceSearch(start.graph(), false);
        search.begin(start, context);
        return Objects.requireNonNullElse(PricedStart.of(search, context), start);
    }

    @Test
    void theHeavyJobsGoFirstWhateverTheStartWas() {
        Chromosome start = Shops.chromosome(shop(Term.TARDINESS).graph(), Shops.stream(1));
        Schedule priced =
                Evaluation.of(start.graph()).times(insteadOf(start, 50_000)).toSchedule();
        assertThat(ScheduleChecker.check(priced)).isEmpty();
        assertThat(IntStream.range(0, 30)
                        .mapToLong(heavy ->
                                priced.assignment("J" + 3 * heavy, "O2").end()))
                .allMatch(end -> end <= 450);
    }

    @Test
    void aMakespanOrAShortSearchKeepsItsStart() {
        Chromosome byMakespan = Shops.chromosome(shop(Term.MAKESPAN).graph(), Shops.stream(1));
        assertThat(insteadOf(byMakespan, 50_000)).isSameAs(byMakespan);
        Chromosome start = Shops.chromosome(shop(Term.TARDINESS).graph(), Shops.stream(1));
        assertThat(insteadOf(start, 100)).isSameAs(start);
    }
}
