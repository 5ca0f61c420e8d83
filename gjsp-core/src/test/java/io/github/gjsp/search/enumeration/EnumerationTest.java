package io.github.gjsp.search.enumeration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Evaluation;
import io.github.gjsp.problem.Option;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.BruteForce;
import io.github.gjsp.testkit.Shops;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class EnumerationTest {
    @Property(seed = "14", tries = 2000, shrinking = ShrinkingMode.OFF)
    void tinyShopsAreOptimalAndSaidToBe(@ForAll long seed) {
        assertThat(Solvers.memetic()
                        .generations(0)
                        .threads(1)
                        .build()
                        .solve(Shops.withFloorRules(seed, 9))
                        .isOptimal())
                .isTrue();
    }

    @Property(seed = "15", tries = 400, shrinking = ShrinkingMode.OFF)
    void itsOptimumIsThatOfBruteForce(@ForAll long seed) {
        Problem shop = Shops.withFloorRules(seed, 6);
        Enumeration enumeration = new Enumeration(shop.graph(), Long.MAX_VALUE, () -> false);
        Schedule found = Evaluation.of(shop.graph())
                .times(enumeration.found().orElseThrow())
                .toSchedule();
        assertThat(ScheduleChecker.check(found)).isEmpty();
        assertThat(enumeration.optimum())
                .hasValue(found.objective())
                .hasValue(BruteForce.optimum(shop, Decoders.sequential()));
    }

    @Test
    void aSearchThatIsStoppedProvesNothing() {
        ProblemBuilder shop = Problem.builder("many orders").objective(Map.of(Term.FLOW_TIME, 1L));
        for (int job = 1; job <= 10; job++) {
            long length = job;
            shop.job("J" + job, route -> route.operation("1", Option.on("M", length)));
        }
        assertThat(new Enumeration(shop.build().graph(), Long.MAX_VALUE, () -> true).optimum())
                .isEmpty();
        assertThat(new Enumeration(shop.build().graph(), Long.MAX_VALUE, () -> false).optimum())
                .hasValue(220);
    }
}
