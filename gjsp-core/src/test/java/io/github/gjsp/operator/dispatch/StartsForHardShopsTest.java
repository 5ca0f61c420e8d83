package io.github.gjsp.operator.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Dispatching;
import io.github.gjsp.problem.Option;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class StartsForHardShopsTest {
    private static long makespan(Problem shop, Initializer rule) {
        return Shops.search(shop, Decoders.sequential(), 0).cost(rule.create(shop.graph(), Shops.stream(1)));
    }

    /** Each machine is cut into operations with no idle time, and each joins the job that has waited least. */
    private static Problem cutFromAFullSchedule(int machines, int horizon) {
        Random random = new Random(1);
        List<long[]> pieces = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            for (long from = 0, to; from < horizon; from = to) {
                to = Math.min(horizon, from + 1 + random.nextInt(2000));
                pieces.add(new long[] {from, to, machine});
            }
        }
        pieces.sort(Comparator.comparingLong(piece -> piece[0]));
        List<List<long[]>> routes = new ArrayList<>();
        ToLongFunction<List<long[]>> end = route -> route.get(route.size() - 1)[1];
        for (long[] piece : pieces) {
            routes.stream()
                    .filter(route -> end.applyAsLong(route) <= piece[0] && route.get(route.size() - 1)[2] != piece[2])
                    .max(Comparator.comparingLong(end))
                    .ifPresentOrElse(route -> route.add(piece), () -> routes.add(new ArrayList<>(List.of(piece))));
        }
        ProblemBuilder shop = Problem.builder("made up");
        for (int job = 0; job < routes.size(); job++) {
            List<long[]> route = routes.get(job);
            shop.job(
                    "J" + job,
                    steps -> route.forEach(
                            piece -> steps.operation("O" + piece[0], Option.on("M" + piece[2], piece[1] - piece[0]))));
        }
        return shop.build();
    }

    @Test
    void aShopWithNoTimeToSpareStartsNearItsOptimum() {
        Problem shop = cutFromAFullSchedule(50, 50_000);
        assertThat(AlternatingProjections.suits(shop.graph())).isTrue();
        assertThat(makespan(shop, Dispatching.paced()))
                .isLessThan(53_000)
                .isLessThan(makespan(shop, Dispatching.mostWorkRemaining()));
    }

    @Test
    void twoStagesGetJohnsonsOrder() {
        ProblemBuilder shop = Problem.builder("made up");
        for (int job = 1; job <= 20; job++) {
            long early = 10L * job;
            shop.job(
                    "J" + job,
                    route -> route.operation("1", Option.on("Early", early))
                            .operation("2", Option.on("Late", 210 - early)));
        }
        assertThat(makespan(shop.build(), Dispatching.randomPriorities())).isLessThanOrEqualTo(2100 + 20);
        assertThat(new JohnsonPriorities(cutFromAFullSchedule(50, 50_000).graph()).applies())
                .isFalse();
    }
}
