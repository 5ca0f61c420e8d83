package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.problemtable.PlannedJobs.Planned;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.JobBuilder;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns priorities, of which 1 is the most urgent, into weights, of which the greatest counts most. */
public final class Priorities {
    private static final Pattern NUMBER =
            Pattern.compile("(?:p|prio)?\\s?(\\d{1,6})(?:[.,]0+|\\s*[-(:]?\\s*\\p{L}[\\p{L} )]*)?");
    private static final List<Set<String>> WORDS = Stream.of(
                    "urgent,rush,critical,hot,highest,very high,a,紧急,加急,急,急件,dringend", "high,b,高,hoch",
                    "normal,medium,standard,c,中,普通,一般,正常,常规,mittel", "low,d,低,niedrig")
            .map(words -> Set.of(words.split(",", -1)))
            .toList();

    /** The priority that has the weight 1. */
    private final long last;

    /** Whether some jobs are more urgent than others. */
    final boolean inEffect;

    /** The most urgent that any row of each job states. */
    private final Map<String, Long> byJob = new HashMap<>();

    Priorities(Collection<Planned> jobs, Diagnostics diagnostics) {
        jobs.forEach(job -> job.lines()
                .forEach(line ->
                        read(line.get(Column.PRIORITY)).ifPresent(own -> byJob.merge(job.id(), own, Math::min))));
        LongSummaryStatistics stated =
                byJob.values().stream().mapToLong(Long::longValue).summaryStatistics();
        // A job with none counts as the least urgent, and has a rank of its own only if all the others share one.
        boolean marksOnlyTheUrgent = stated.getCount() < jobs.size() && stated.getMin() == stated.getMax();
        last = stated.getCount() == 0 ? 0 : stated.getMax() + (marksOnlyTheUrgent ? 1 : 0);
        boolean hasWeights = !byJob.isEmpty() && jobs.stream().anyMatch(job -> job.states(Column.WEIGHT));
        inEffect = stated.getMin() < last && !hasWeights;
        if (inEffect) {
            diagnostics.assume(Message.of("table.prioritiesAssumed")
                    .with("first", stated.getMin() == 0 ? new Word("0", "0（特急）") : stated.getMin())
                    .with("weight", last + 1 - stated.getMin())
                    .with(
                            "last",
                            marksOnlyTheUrgent
                                    ? Message.of("table.jobWithoutPriority")
                                    : stated.getCount() < jobs.size()
                                            ? Message.of("table.priorityOrNone").with("last", last)
                                            : Message.of("table.priority").with("last", last)));
        } else if (stated.getCount() > 0 && hasWeights) {
            diagnostics.warn(Message.of("table.prioritiesIgnored"));
        }
    }

    public static boolean isOne(Cell cell) {
        return valueOf(cell).isPresent();
    }

    private static Optional<Long> read(Field field) {
        return field.isNone() || !field.hasValue()
                ? Optional.empty()
                : valueOf(field.cell()).or(() -> field.wrong(Message.of("expected.priority")));
    }

    private static Optional<Long> valueOf(Cell cell) {
        String text = TimeCellReader.normal(cell).toLowerCase(Locale.ROOT);
        Matcher number = NUMBER.matcher(text);
        // It is more urgent than 加急, whose rank is 1.
        if (text.equals("特急")) {
            return Optional.of(0L);
        }
        return number.matches()
                ? Optional.of(Long.valueOf(number.group(1)))
                : IntStream.range(0, WORDS.size())
                        .filter(index -> WORDS.get(index).contains(text))
                        .mapToObj(index -> index + 1L)
                        .findFirst();
    }

    void apply(Planned planned, JobBuilder job) {
        Long priority = byJob.get(planned.id());
        if (inEffect && priority != null) {
            job.weight(last + 1 - priority);
        }
    }
}
