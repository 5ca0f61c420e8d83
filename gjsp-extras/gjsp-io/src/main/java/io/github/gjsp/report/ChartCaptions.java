package io.github.gjsp.report;

import io.github.gjsp.analysis.Hold;
import io.github.gjsp.io.overview.Change;
import io.github.gjsp.io.overview.Headlines;
import io.github.gjsp.message.Message;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The sentences of a chart as SVG, not yet escaped. */
record ChartCaptions(Chart chart) {
    String title() {
        String name = chart.problem.name();
        return chart.figures.violations.isEmpty()
                ? name
                : chart.figures.text(Message.of("report.notFeasible").with("name", name));
    }

    String headline() {
        Figures figures = chart.figures;
        long makespan = figures.schedule.makespan();
        List<Message> parts = new ArrayList<>();
        figures.own.ifPresent(own -> parts.add(
                Message.of("report.ownValue").with("name", own.name()).with("value", Markup.number(own.value()))));
        if (figures.analysis.isPresent() && figures.jobsWithADueTime() > 0) {
            parts.add(Message.of("report.lateOfAll")
                    .with("count", Markup.number(figures.headlines.late().size()))
                    .with("all", Markup.number(figures.jobsWithADueTime())));
        }
        parts.add(
                figures.dated
                        ? Message.of("report.finishesAt").with("time", figures.moment(makespan))
                        : Message.of("report.makespanOf").with("length", figures.length(makespan)));
        figures.headlines.busiest().stream()
                .findFirst()
                .ifPresent(machine -> parts.add(
                        busiest(figures.machineTitle(), machine.machine(), Markup.percent(Headlines.load(machine)))));
        figures.headlines.busiestResources().stream()
                .findFirst()
                .ifPresent(resource -> parts.add(
                        busiest(figures.resourceTitle(), resource.resource(), Markup.percent(resource.utilisation()))));
        chart.changes.ifPresent(changes -> parts.add(Message.of("report.changeCounts")
                .with("count", Markup.number(ChangesTable.count(changes, Change.Kind.CHANGED)))
                .with("others", ChangesTable.others(changes, figures))));
        return parts.stream().map(figures::text).collect(Collectors.joining(" · "));
    }

    private static Message busiest(String title, String name, String share) {
        return Message.of("report.busiest")
                .with("title", title)
                .with("name", name)
                .with("share", share);
    }

    String of(Hold hold) {
        List<Assignment> rows = hold.operations();
        return span(namesOf(rows), rows.get(0).machine(), hold.from(), hold.to());
    }

    /** The fill of a batch is as in 4/6, and empty for other work. */
    String of(Chart.Bar bar, String fill) {
        String what = !fill.isEmpty()
                ? chart.figures.text(
                        Message.of("report.batchOfNames").with("fill", fill).with("names", namesOf(bar.members)))
                : bar.group.isEmpty() ? namesOf(bar.members) : bar.group + ": " + jobsOf(bar.members);
        String crew = bar.members.stream()
                .flatMap(row -> row.resources().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return span(what, bar.members.get(0).machine(), bar.start, bar.end)
                + (crew.isEmpty()
                        ? ""
                        : chart.figures.text(Message.of("report.andCrew").with("names", crew)))
                + (bar.standing.text().isEmpty() ? "" : ". " + bar.standing.text());
    }

    private String span(String what, String machine, long from, long to) {
        return chart.figures.text(Message.of("report.span")
                .with("what", what)
                .with("machine", machine)
                .with("start", chart.figures.moment(from))
                .with("end", chart.figures.moment(to)));
    }

    private static String namesOf(List<Assignment> rows) {
        return rows.stream().map(row -> row.id().toString()).collect(Collectors.joining(", "));
    }

    static String jobsOf(List<Assignment> rows) {
        return rows.stream().map(Assignment::job).collect(Collectors.joining(" + "));
    }
}
