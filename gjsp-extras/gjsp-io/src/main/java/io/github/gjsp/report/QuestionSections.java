package io.github.gjsp.report;

import io.github.gjsp.analysis.JobOutcome;
import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.io.overview.TermNames;
import io.github.gjsp.io.overview.TimeParts;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.Term;
import io.github.gjsp.question.Explanation;
import io.github.gjsp.question.PlanComparison;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a page that answer a planner's questions. */
record QuestionSections(Chart chart) {
    private static final int MOST_ROWS = 1000;

    /** Following a job through a large plan takes time. */
    private static final int MOST_EXPLAINED = 500;

    private static final int PARTS_SHOWN = 5;

    String lateJobs() {
        Figures figures = chart.figures;
        List<JobOutcome> late = figures.headlines.late();
        return late.isEmpty()
                ? ""
                : section(
                        "late-jobs",
                        "wide",
                        Message.of("report.lateJobs"),
                        List.of(
                                Message.of("report.job"),
                                Message.of("report.due"),
                                Message.of("report.complete"),
                                Message.of("report.lateBy"),
                                Message.of("report.whereTimeGoes")),
                        IntStream.range(0, late.size()).mapToObj(place -> {
                            JobOutcome job = late.get(place);
                            return List.of(
                                    link(job.job()),
                                    figures.due(
                                            job.completion() - job.lateness().orElse(0)),
                                    figures.moment(job.completion()),
                                    figures.length(job.lateness().orElse(0)),
                                    place < MOST_EXPLAINED
                                            ? parts(figures.analysis
                                                    .orElseThrow()
                                                    .timeOf(job.job()))
                                            : "");
                        }),
                        Message.of("report.partsAddUp")
                                .with(
                                        "some",
                                        late.size() > MOST_EXPLAINED
                                                ? Message.of("report.someExplained")
                                                        .with("count", MOST_EXPLAINED)
                                                : Messages.NOTHING));
    }

    private String parts(JobTime time) {
        List<JobTime.Part> parts = time.parts();
        long rest =
                parts.stream().skip(PARTS_SHOWN).mapToLong(JobTime.Part::ticks).sum();
        return parts.stream()
                        .limit(PARTS_SHOWN)
                        .map(part -> "<strong>" + chart.figures.length(part.ticks()) + "</strong> "
                                + Markup.escaped(chart.figures.text(TimeParts.of(part))))
                        .collect(Collectors.joining("; "))
                + (rest > 0
                        ? "; <strong>" + chart.figures.length(rest) + "</strong> "
                                + chart.figures.text(Message.of("report.rest"))
                        : "");
    }

    String of(Explanation why) {
        Figures figures = chart.figures;
        String job = Markup.escaped(why.time().job());
        return "<div class='below above'>"
                + section(
                        "parts",
                        "",
                        Message.of("report.timeOfJob").with("job", job),
                        List.of(Message.of("report.part"), Message.of("report.time")),
                        why.time().parts().stream()
                                .map(part -> List.of(
                                        Markup.escaped(chart.figures.text(TimeParts.of(part))),
                                        figures.length(part.ticks()))),
                        Message.of("report.releaseAndEnd")
                                .with("job", link(why.time().job()))
                                .with("release", figures.moment(why.time().release()))
                                .with("end", figures.moment(why.time().completion())))
                + section(
                        "remedies",
                        "",
                        Message.of("report.whatHelps"),
                        List.of(
                                Message.of("report.remedy"),
                                Message.of("report.complete"),
                                Message.of("report.againstNone")),
                        why.remedies().stream()
                                .map(remedy -> List.of(
                                        Markup.escaped(figures.text(remedy.toMessage())),
                                        figures.moment(remedy.completion()),
                                        figures.shift(remedy.completion() - why.withoutRemedy()))),
                        Message.of("report.withoutRemedy").with("time", figures.moment(why.withoutRemedy())))
                + "</div>";
    }

    String of(PlanComparison both) {
        Figures figures = chart.figures;
        PlanComparison.Side first = both.first();
        PlanComparison.Side second = both.second();
        return "<div class='below above'>"
                + comparison(
                        "terms",
                        Message.of("report.twoPlans"),
                        Message.of("report.term"),
                        Stream.of(Term.values())
                                .map(term -> pair(
                                        figures.text(TermNames.of(term)),
                                        first.terms().get(term),
                                        second.terms().get(term),
                                        ObjectiveWording.isTime(term) ? figures::length : Markup::number)),
                        Message.of("report.byWeight"))
                + section(
                        "shifts",
                        "",
                        Message.of("report.whoLoses"),
                        List.of(
                                Message.of("report.job"),
                                Message.of("report.first"),
                                Message.of("report.second"),
                                Message.of("report.ends")),
                        both.jobChanges().stream()
                                .limit(MOST_ROWS)
                                .map(change -> List.of(
                                        link(change.job()),
                                        figures.moment(change.before()),
                                        figures.moment(change.after()),
                                        figures.shift(change.delay()))),
                        both.jobChanges().isEmpty()
                                ? Message.of("report.noJobChanges")
                                : Message.of("report.lossesFirst")
                                        .with(
                                                "some",
                                                both.jobChanges().size() > MOST_ROWS
                                                        ? Message.of("report.firstRows")
                                                                .with("count", Markup.number(MOST_ROWS))
                                                        : Messages.NOTHING))
                + comparison(
                        "both-late",
                        Message.of("report.lateBy"),
                        Message.of("report.job"),
                        pairs(first.late(), second.late(), this::link),
                        Message.of("report.lateInEither"))
                + comparison(
                        "both-loads",
                        Message.of("report.loads"),
                        Message.of("report.machine"),
                        pairs(first.loads(), second.loads(), Markup::escaped),
                        Message.of("report.loadsMean"))
                + "</div>";
    }

    private Stream<List<String>> pairs(Map<String, Long> first, Map<String, Long> second, UnaryOperator<String> label) {
        return Stream.concat(second.keySet().stream(), first.keySet().stream())
                .distinct()
                .map(name -> pair(label.apply(name), first.get(name), second.get(name), chart.figures::length));
    }

    private static List<String> pair(
            String label, @Nullable Long first, @Nullable Long second, LongFunction<String> words) {
        long gain = Objects.requireNonNullElse(second, 0L) - Objects.requireNonNullElse(first, 0L);
        return List.of(
                label,
                first == null ? "–" : words.apply(first),
                second == null ? "–" : words.apply(second),
                gain == 0 ? "" : (gain > 0 ? "+" : "−") + words.apply(Math.abs(gain)));
    }

    String link(String job) {
        Integer number = chart.jobNumbers.get(job);
        return number == null
                ? Markup.escaped(job)
                : "<button data-job='" + number + "'>" + Markup.escaped(job) + "</button>";
    }

    private String comparison(String id, Message title, Message subject, Stream<List<String>> rows, Message remark) {
        return section(
                id,
                "",
                title,
                List.of(
                        subject,
                        Message.of("report.first"),
                        Message.of("report.second"),
                        Message.of("report.difference")),
                rows,
                remark);
    }

    private String section(
            String id, String style, Message title, List<Message> headers, Stream<List<String>> rows, Message remark) {
        return "<section id='" + id + "' class='answer " + style + "'><h2>" + chart.figures.text(title)
                + "</h2><div class='scrolling' tabindex='0'><table><tr><th>"
                + headers.stream().map(chart.figures::text).collect(Collectors.joining("</th><th>"))
                + "</th></tr>"
                + rows.map(cells -> "<tr><td>" + String.join("</td><td>", cells) + "</td></tr>")
                        .collect(Collectors.joining())
                + "</table></div><p class='remark'>" + chart.figures.text(remark) + "</p></section>";
    }
}
