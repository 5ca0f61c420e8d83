package io.github.gjsp.example;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.replan.RunningPlan;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Progress;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The plans, which a real service would keep in its database. */
@RestController
class Plans {
    /** {@code plan} is the best so far, and {@code changes} leads to it from the plan that a replan began with. */
    record Status(
            String id,
            boolean done,
            @Nullable Schedule plan,
            @Nullable PlanChanges changes,
            List<Message> warnings) {}

    private record Search(Problem problem, SolveHandle handle, Optional<Replan> replan) {}

    private final Map<String, Search> searches = new ConcurrentHashMap<>();
    private final Solver solver;

    Plans(Solver solver) {
        this.solver = solver;
    }

    @PostMapping("/plans")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Status solve(@RequestBody Problem problem) {
        return begun(new Search(problem, solver.start(problem), Optional.empty()));
    }

    @GetMapping("/plans/{id}")
    Status progress(@PathVariable("id") String id) {
        Search search = find(id);
        boolean done = search.handle.result().isDone();
        Optional<Schedule> plan = done
                ? Optional.of(search.handle.result().join().schedule())
                : search.handle.best().map(Progress::schedule);
        return new Status(
                id,
                done,
                plan.orElse(null),
                search.replan.flatMap(replan -> plan.map(replan::changes)).orElse(null),
                search.replan.map(Replan::warningMessages).orElse(List.of()));
    }

    /** After a replan it has the past fixed, and the next replan starts from it. */
    @GetMapping("/plans/{id}/problem")
    Problem problem(@PathVariable("id") String id) {
        return find(id).problem;
    }

    /** The body is the problem as it stands now, with its new jobs, downtime and reports. As a builder, those need not agree with each other. */
    @PostMapping("/plans/{id}/replans")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Status replan(@PathVariable("id") String id, @RequestParam("now") long now, @RequestBody ProblemBuilder current) {
        Status running = progress(id);
        if (!running.done || running.plan == null) {
            throw new ResponseStatusException(HttpStatus.CONFLICT);
        }
        Replan replan = Replan.at(now, current, RunningPlan.of(running.plan));
        return begun(new Search(replan.problem(), replan.start(solver), Optional.of(replan)));
    }

    private Status begun(Search search) {
        String id = UUID.randomUUID().toString();
        searches.put(id, search);
        return progress(id);
    }

    private Search find(String id) {
        return Optional.ofNullable(searches.get(id))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
