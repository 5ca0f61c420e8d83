package io.github.gjsp.question;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.analysis.JobOutcome;
import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class QuestionPropertiesTest {
    @Property(tries = 120, seed = "1")
    void eachPromiseKeepsWhatItSays(@ForAll @LongRange(max = 1_000_000) long seed) {
        Problem whole = Shops.withRoutes(seed, 6 + (int) (seed % 20));
        Optional<Map.Entry<String, Problem>> cut = RandomQuestions.withoutOneJob(whole);
        Assume.that(cut.isPresent());
        String job = cut.orElseThrow().getKey();
        RandomQuestions asked = RandomQuestions.of(seed, cut.orElseThrow().getValue());
        Replan replan = Replan.at(asked.now(), whole, asked.plan());
        Promise promise = Questions.of(replan).promise();
        assertThat(Stream.of(Keep.NONE, Keep.DATES, Keep.ALL).map(promise::completion))
                .isSorted();
        for (Keep keep : Keep.values()) {
            Schedule plan = promise.proposal(keep).schedule();
            assertThat(ScheduleChecker.faults(replan.problem(), plan.assignments()))
                    .isEmpty();
            assertThat(JobChange.completions(plan)).containsEntry(job, promise.completion(keep));
        }
        assertThat(promise.proposal(Keep.ALL).jobChanges()).isEmpty();
        assertThat(promise.proposal(Keep.DATES).jobChanges()).allMatch(change -> change.addedLateness() <= 0);
        if (promise.proposal(Keep.ALL).assumptions().isEmpty()) {
            assertThat(promise.proposal(Keep.ALL).schedule().assignments().stream()
                            .filter(row -> !row.job().equals(job)
                                    && replan.problem().fixed().stream()
                                            .noneMatch(fixed -> fixed.id().equals(row.id())))
                            .map(QuestionPropertiesTest::place))
                    .isSubsetOf(asked.plan().assignments().stream()
                            .map(QuestionPropertiesTest::place)
                            .toList());
        }
    }

    private static List<Object> place(Assignment row) {
        return List.of(row.id(), row.machine(), row.start(), row.end(), row.resources(), row.handovers());
    }

    @Property(tries = 150, seed = "2")
    void aMoveIsMadeOrNamesATimeThatWorks(@ForAll @LongRange(max = 1_000_000) long seed) {
        RandomQuestions asked = RandomQuestions.of(seed, 6 + (int) (seed % 20));
        Assume.that(!asked.plan().assignments().isEmpty());
        Questions questions = Questions.of(asked.replan());
        Assignment row = asked.oneOf(asked.plan().assignments());
        String machine = asked.draws().nextBoolean()
                ? row.machine()
                : asked.oneOf(asked.shop().machines()).id();
        long time = asked.now() + asked.draws().nextLong(asked.plan().makespan() + 5);
        Proposal moved;
        try {
            moved = questions.move(row.job(), row.operation(), machine, time);
        } catch (MoveRefusedException refusal) {
            if (refusal.nearest().isEmpty()) {
                assertThat(refusal.reason())
                        .isIn(MoveRefusedException.Reason.FIXED, MoveRefusedException.Reason.MACHINE);
                return;
            }
            time = refusal.nearest().getAsLong();
            moved = questions.move(row.job(), row.operation(), machine, time);
        }
        Schedule plan = moved.schedule();
        assertThat(plan.assignment(row.job(), row.operation()))
                .extracting(Assignment::machine, Assignment::start)
                .containsExactly(machine, time);
        assertThat(ScheduleChecker.faults(plan.problem(), plan.assignments())).isEmpty();
        assertThat(plan.problem().fixed())
                .anyMatch(pin -> pin.id().equals(row.id()) && pin.mark() == FixedOperation.Mark.PINNED);
        if (moved.assumptions().isEmpty()) {
            assertThat(moved.changes().moved())
                    .filteredOn(move -> move.before().start() >= asked.now()
                            && !(move.after().machine().equals(machine)
                                    && move.after().start()
                                            == plan.assignment(row.job(), row.operation())
                                                    .start()))
                    .allMatch(move -> !move.changesMachine() && move.shift() >= 0);
        }
        Replan next = Replan.at(asked.now(), plan.problem(), plan).freeingWorkBeforePins();
        Schedule again = next.solve(RandomQuestions.QUICK).schedule();
        assertThat(ScheduleChecker.faults(again.problem(), again.assignments())).isEmpty();
        assertThat(again.assignment(row.job(), row.operation()).start())
                .as("%s", next.warnings())
                .isEqualTo(time);
    }

    @Property(tries = 60, seed = "3")
    void thePartsOfAJobsTimeAddUpAndEachRemedyCanBeRepeated(@ForAll @LongRange(max = 1_000_000) long seed) {
        RandomQuestions asked = RandomQuestions.of(seed, 6 + (int) (seed % 20));
        Assume.that(!asked.shop().jobs().isEmpty());
        String job = asked.oneOf(asked.shop().jobs()).id();
        Explanation why = Questions.of(asked.replan()).why(job, RandomQuestions.QUICK);
        ScheduleAnalysis analysis = ScheduleAnalysis.of(why.schedule());
        for (JobOutcome outcome : analysis.jobs()) {
            JobTime time = analysis.timeOf(outcome.job());
            assertThat(time.parts().stream().mapToLong(JobTime.Part::ticks).sum())
                    .isEqualTo(outcome.completion() - time.release());
            assertThat(time.stretches()).allMatch(stretch -> stretch.from() < stretch.to());
        }
        for (Remedy remedy : why.remedies()) {
            assertThat(JobChange.completions(asked.replan()
                            .withChange(remedy.change())
                            .solve(RandomQuestions.QUICK)
                            .schedule()))
                    .containsEntry(job, remedy.completion());
        }
    }
}
