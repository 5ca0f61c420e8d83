package io.github.gjsp.testkit;

import io.github.gjsp.problem.OperationBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws tasks one after another and appends each to its jobs, so the shop has no deadlock by construction. */
final class ShopDraft {
    private static final int LARGEST_GROUP = 6;
    static final int LONGEST_DURATION = 20;

    private record Step(String id, Map<String, Long> durations, List<OperationId> after) {}

    private final @Nullable FloorDraft floor;
    private final @Nullable StaffDraft staff;
    private final List<OperationId> drawn = new ArrayList<>();

    private final UniformRandomProvider random;
    private final String[] machines;
    private final Map<String, List<Step>> routes = new LinkedHashMap<>();
    private final ProblemBuilder shop = Problem.builder("");
    private final double shareOfZeros;

    ShopDraft(
            UniformRandomProvider random,
            @Nullable FloorDraft floor,
            @Nullable StaffDraft staff,
            int jobs,
            int machineCount,
            int tasks) {
        this.staff = staff;
        this.floor = floor;
        this.random = random;
        machines = IntStream.range(0, machineCount)
                .mapToObj(machine -> "M" + machine)
                .toArray(String[]::new);
        shareOfZeros = random.nextInt(3) == 0 ? random.nextDouble() : 0;
        double shareOfGroups = jobs == 1 || random.nextInt(4) == 0 ? 0 : random.nextDouble() * random.nextDouble();
        for (int task = 0; task < tasks; task++) {
            int size = random.nextDouble() < shareOfGroups ? random.nextInt(2, Math.min(jobs, LARGEST_GROUP) + 1) : 1;
            addTask(
                    "T" + task,
                    random.ints(0, jobs)
                            .distinct()
                            .limit(size)
                            .mapToObj(job -> "J" + job)
                            .toList());
        }
    }

    private void addTask(String id, List<String> jobs) {
        Map<String, Long> durations = durations();
        boolean statedOnGroup = jobs.size() > 1 && random.nextBoolean();
        for (String job : jobs) {
            Map<String, Long> own = new LinkedHashMap<>(statedOnGroup ? Map.of() : durations);
            own.replaceAll((machine, duration) -> duration());
            routes.computeIfAbsent(job, key -> new ArrayList<>())
                    .add(new Step(id, own, floor == null ? List.of() : floor.partsFor(job, drawn)));
        }
        jobs.forEach(job -> drawn.add(new OperationId(job, id)));
        if (jobs.size() > 1) {
            shop.combine(id, group -> {
                jobs.forEach(job -> group.member(job, id));
                if (statedOnGroup) {
                    durations.forEach((machine, duration) -> {
                        if (!isStaffed(id, machine, group::on)) {
                            group.on(machine, duration);
                        }
                    });
                }
                if (floor != null) {
                    floor.describe(group);
                }
                if (staff != null) {
                    staff.describe(id, group, jobs.size());
                }
            });
        }
    }

    private boolean isStaffed(String task, String machine, StaffDraft.WorkerTimes times) {
        return staff != null && staff.staffs(task, machine, this::duration, times);
    }

    private Map<String, Long> durations() {
        Map<String, Long> durations = new LinkedHashMap<>();
        for (int draws = random.nextInt(1, 4); draws > 0; draws--) {
            durations.put(machines[random.nextInt(machines.length)], duration());
        }
        return durations;
    }

    private long duration() {
        return random.nextDouble() < shareOfZeros ? 0 : random.nextInt(1, LONGEST_DURATION + 1);
    }

    Problem build(String name) {
        routes.forEach((id, steps) -> shop.job(id, job -> {
            steps.forEach(step -> job.operation(step.id(), operation -> describe(step, operation)));
            if (floor != null) {
                floor.describe(job);
            }
        }));
        shop.name(name).machines(machines);
        if (floor != null) {
            floor.describe(shop, machines);
        }
        if (staff != null) {
            staff.describe(shop, machines);
        }
        return shop.build();
    }

    private void describe(Step step, OperationBuilder operation) {
        step.durations().forEach((machine, duration) -> {
            if (!isStaffed(step.id(), machine, operation::on)) {
                operation.on(machine, duration);
            }
        });
        step.after().forEach(part -> operation.after(part.job(), part.operation()));
        if (floor != null) {
            floor.describe(operation);
        }
        if (staff != null) {
            staff.describe(step.id(), operation);
        }
    }
}
