package io.github.gjsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.search.Improvers;
import io.github.gjsp.solver.Result;
import io.github.gjsp.testkit.OperatorContract;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** On random shops that mix the rules between steps, handovers and setters with all the others. */
class StepPropertiesTest {

    @Test
    void decodedSchedulesBreakNothingButTheLimitsThatTheyName() {
        OperatorContract contract = OperatorContract.on(LongStream.range(0, 200)
                .mapToObj(seed -> Shops.withEveryRule(seed, 20))
                .toArray(Problem[]::new));
        contract.checkDecoder(Decoders.sequential(), StepPropertiesTest::untold);
        contract.checkDecoder(Decoders.gapFilling(), StepPropertiesTest::untold);
    }

    @Property(seed = "1", tries = 40)
    void everyPresetTakesEveryRule(@ForAll long seed) {
        Problem shop = Shops.withEveryRule(seed, 16);
        for (String name : Solvers.names()) {
            Result result = Solvers.named(name)
                    .threads(1)
                    .populationSize(6)
                    .generations(2)
                    .build()
                    .solve(shop);
            assertThat(untold(result.schedule())).as(name).isEmpty();
            assertThat(result.lowerBound()).isLessThanOrEqualTo(result.objective());
        }
    }

    @Property(seed = "2", tries = 30)
    void improversReturnNothingWorse(@ForAll long seed) {
        OperatorContract contract = OperatorContract.on(Shops.withEveryRule(seed, 16));
        List.of(Improvers.tabuSearch(), Improvers.floorAnnealing(), Improvers.lateAcceptance(), Improvers.automatic())
                .forEach(improver -> contract.checkImprover(improver, Decoders.sequential()));
    }

    /** The faults, and the checker's excess if it is not the schedule's own. */
    static List<Object> untold(Schedule schedule) {
        List<Object> untold = new ArrayList<>(ScheduleChecker.faults(schedule.problem(), schedule.assignments()));
        long excess = ScheduleChecker.check(schedule).stream()
                .mapToLong(Violation::amount)
                .sum();
        if (excess != schedule.excess()) {
            untold.add("an excess of " + excess + ", and not " + schedule.excess());
        }
        return untold;
    }
}
