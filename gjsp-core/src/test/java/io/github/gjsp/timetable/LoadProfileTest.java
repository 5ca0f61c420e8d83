package io.github.gjsp.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;

class LoadProfileTest {
    private static final int TICKS = 3000;

    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void agreesWithACountForEachTickWhileItsPagesSplitAndGo(@ForAll long seed) {
        UniformRandomProvider random = Shops.stream(seed);
        LoadProfile profile = new LoadProfile();
        int[] held = new int[TICKS + 100];
        List<int[]> holds = new ArrayList<>();
        for (int round = 0; round < 900 || !holds.isEmpty(); round++) {
            boolean adds = round < 900 && (holds.isEmpty() || random.nextInt(4) > 0);
            int[] hold = adds
                    ? new int[] {random.nextInt(TICKS), 1 + random.nextInt(40), 1 + random.nextInt(2)}
                    : holds.remove(random.nextInt(holds.size()));
            if (adds) {
                holds.add(hold);
            }
            profile.add(hold[0], hold[0] + hold[1], adds ? hold[2] : -hold[2]);
            IntStream.range(hold[0], hold[0] + hold[1]).forEach(tick -> held[tick] += adds ? hold[2] : -hold[2]);

            int from = random.nextInt(TICKS);
            int most = random.nextInt(6);
            int end = IntStream.range(from, from + 30)
                    .filter(tick -> held[tick] > most)
                    .max()
                    .orElse(-1);
            while (end >= 0 && held[end] > most) {
                end++;
            }
            assertThat(profile.excessEnd(from, from + 30, most, WorkingTime.NEVER))
                    .isEqualTo(end);
        }
        assertThat(profile.nextChange(0)).isEqualTo(WorkingTime.NEVER);
    }
}
