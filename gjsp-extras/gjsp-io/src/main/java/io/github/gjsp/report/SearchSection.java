package io.github.gjsp.report;

import io.github.gjsp.io.content.OwnValue;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.io.overview.TermNames;
import io.github.gjsp.message.Message;
import io.github.gjsp.schedule.Schedule;
import java.util.stream.Collectors;

/** The foot of a page: what was minimised, what is proven of it, and the convergence curve. */
final class SearchSection {
    private SearchSection() {}

    static String of(Figures figures) {
        if (figures.analysis.isEmpty()) {
            return "";
        }
        return "<section><h2>" + figures.text(Message.of("report.search")) + "</h2><dl class='facts'>"
                + figures.own.map(own -> ofOwn(own, figures)).orElseGet(() -> ofTheProblem(figures)) + "</dl>"
                + CurveSvg.of(figures) + "</section>";
    }

    private static String ofTheProblem(Figures figures) {
        return fact(figures.text(Message.of("report.objective")), terms(figures))
                + fact(
                        figures.text(Message.of("report.quality")),
                        figures.schedule.excess() > 0
                                ? figures.text(Message.of("report.limitsFirst"))
                                : figures.text(figures.objective.quality(
                                        figures.schedule.objective(), figures.best, figures.bound)));
    }

    private static String ofOwn(OwnValue own, Figures figures) {
        String name = Markup.escaped(own.name());
        String proof = own.bound() >= own.value()
                ? figures.text(Message.of("report.ownOptimal").with("name", name))
                : own.bound() > 0
                        ? figures.text(Message.of("report.ownBound")
                                .with("name", name)
                                .with("bound", Markup.number(own.bound())))
                        : figures.text(Message.of("report.ownUnbounded").with("name", name));
        String quality = figures.best < own.value()
                ? figures.text(Message.of("summary.aboveBest")
                        .with("cost", Markup.number(own.value() - figures.best))
                        .with("quality", proof))
                : proof;
        return fact(figures.text(Message.of("report.minimised")), name + " " + Markup.number(own.value()))
                + fact(figures.text(Message.of("report.quality")), quality)
                + fact(
                        figures.text(Message.of("report.notMinimised")),
                        figures.text(Message.of("report.problemsObjective").with("terms", terms(figures))));
    }

    private static String terms(Figures figures) {
        ObjectiveWording objective = figures.objective;
        Schedule schedule = figures.schedule;
        return (objective.isMakespan() ? "" : figures.text(objective.total(schedule.objective())) + " = ")
                + objective.terms().stream()
                        .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " × ")
                                + figures.text(TermNames.of(term.getKey())) + " "
                                + objective.valueOf(term.getKey(), schedule).in(figures.locale))
                        .collect(Collectors.joining(" + "));
    }

    private static String fact(String title, String markup) {
        return "<dt>" + title + "</dt><dd>" + markup + "</dd>";
    }
}
