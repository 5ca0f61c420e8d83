package io.github.gjsp.io.json;

import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.question.Explanation;
import io.github.gjsp.question.JobChange;
import io.github.gjsp.question.Keep;
import io.github.gjsp.question.PlanComparison;
import io.github.gjsp.question.Promise;
import io.github.gjsp.question.Proposal;
import java.util.List;
import java.util.Optional;

/** The JSON of the answers to a planner's questions. Times are ticks, with dates beside the moments. */
public record QuestionTrees(AnswerTrees trees) {
    public JsonTree of(Promise promise) {
        return new JsonTree()
                .put("jobs", promise.jobs())
                .putEach(
                        "proposals",
                        List.of(Keep.values()),
                        keep -> effects(
                                new JsonTree()
                                        .put("keep", keep)
                                        .putMoment("completion", promise.completion(keep), trees.dates()),
                                promise.proposal(keep)));
    }

    /** Without its plan, which has a form of its own. */
    public JsonTree of(Proposal proposal) {
        return effects(new JsonTree(), proposal);
    }

    private JsonTree effects(JsonTree json, Proposal proposal) {
        return json.put("objective", proposal.schedule().objective())
                .put("excess", proposal.schedule().excess())
                .putEach("jobChanges", proposal.jobChanges(), this::change)
                .put("changes", trees.of(proposal.changes()))
                .putIfAny("assumptions", proposal.assumptions(), trees::of);
    }

    private JsonTree change(JobChange change) {
        return new JsonTree()
                .put("job", change.job())
                .putMoment("before", change.before(), trees.dates())
                .putMoment("after", change.after(), trees.dates())
                .put("lateBefore", change.lateBefore())
                .put("lateAfter", change.lateAfter());
    }

    public JsonTree of(Explanation why) {
        JobTime time = why.time();
        return new JsonTree()
                .put("job", time.job())
                .putMoment("release", time.release(), trees.dates())
                .putMoment("completion", time.completion(), trees.dates())
                .putEach(
                        "parts",
                        time.parts(),
                        part -> new JsonTree()
                                .put("kind", part.kind())
                                .put("name", Optional.of(part.name()).filter(name -> !name.isEmpty()))
                                .put("ticks", part.ticks()))
                .putMoment("withoutRemedy", why.withoutRemedy(), trees.dates())
                .putEach(
                        "remedies",
                        why.remedies(),
                        remedy -> effects(
                                new JsonTree()
                                        .put("kind", remedy.kind())
                                        .put("message", trees.of(remedy.toMessage()))
                                        .putMoment("completion", remedy.completion(), trees.dates()),
                                remedy.proposal()));
    }

    public JsonTree of(PlanComparison both) {
        return new JsonTree()
                .put("first", side(both.first()))
                .put("second", side(both.second()))
                .putEach("jobChanges", both.jobChanges(), this::change)
                .put("changes", trees.of(both.changes()));
    }

    private static JsonTree side(PlanComparison.Side side) {
        JsonTree terms = new JsonTree();
        side.terms().forEach((term, value) -> terms.put(term.key(), value));
        return new JsonTree()
                .put("objective", side.schedule().objective())
                .put("excess", side.schedule().excess())
                .put("terms", terms)
                .put("late", side.late())
                .put("loads", side.loads());
    }
}
