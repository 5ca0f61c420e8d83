package io.github.gjsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.solver.UnsupportedProblemException;
import io.github.gjsp.testkit.BruteForce;
import io.github.gjsp.testkit.Shops;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;

class CpSatLargeTimesTest {
    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void itEqualsBruteForceOrRefuses(@ForAll long seed) {
        UniformRandomProvider random = Shops.stream(seed);
        long factor =
                1 + random.nextLong(1L << (random.nextBoolean() ? random.nextInt(16, 27) : random.nextInt(27, 41)));
        ProblemBuilder scaled =
                Draft.of(Shops.withFloorRules(seed, 6).toBuilder().clock(PlantClock.of(ChronoUnit.DAYS)))
                        .onClock(PlantClock.of(ChronoUnit.DAYS, factor), factor, 0)
                        .toBuilder();
        // A late job is counted in ticks too, so that its weight would overflow.
        Problem shop =
                scaled.objective(Shops.withFloorRules(seed, 6).objective()).build();
        try {
            assertThat(ExactSolvers.cpSat()
                            .threads(1)
                            .timeLimit(Duration.ofSeconds(2))
                            .build()
                            .solve(shop)
                            .objective())
                    .isEqualTo(BruteForce.optimum(shop, Decoders.sequential()));
        } catch (UnsupportedProblemException refusal) {
            assertThat((Long) refusal.messages().get(0).arguments().get("horizon"))
                    .isGreaterThan(1L << 30);
        }
    }
}
