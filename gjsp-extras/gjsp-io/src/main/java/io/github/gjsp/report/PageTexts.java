package io.github.gjsp.report;

import io.github.gjsp.message.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The texts that a page's template and its script ask for, by the last words of their codes. */
final class PageTexts {
    private static final List<Message> CONTROLS = List.of(
            Message.of("report.byMachine"),
            Message.of("report.byJob"),
            Message.of("report.zoomOut"),
            Message.of("report.zoomIn"),
            Message.of("report.fit"),
            Message.of("report.people"),
            Message.of("report.lateJobs"),
            Message.of("report.critical"),
            Message.of("report.changes"),
            Message.of("report.whereTheyWere"),
            Message.of("report.searchHint"),
            Message.of("report.searchLabel"),
            Message.of("report.gantt"),
            Message.of("report.pan"),
            Message.of("report.noScript"),
            Message.of("report.hint"),
            Message.of("name.language"),
            Message.of("report.schedule"));

    /** The script fills in their arguments. */
    private static final List<Message> SCRIPT = List.of(
            Message.of("report.allDays"),
            Message.of("report.allMachines"),
            Message.of("report.allPeople"),
            Message.of("report.andDue").with("time", "{time}"),
            Message.of("report.andLateBy").with("length", "{length}"),
            Message.of("report.batchFull")
                    .with("size", "{size}")
                    .with("room", "{room}")
                    .with("percent", "{percent}"),
            Message.of("report.batchOf").with("size", "{size}").with("room", "{room}"),
            Message.of("report.batchWith").with("other", "{other}"),
            Message.of("report.breakFrom")
                    .with("kind", "{kind}")
                    .with("name", "{name}")
                    .with("time", "{time}"),
            Message.of("report.brokenLimit").with("text", "{text}"),
            Message.of("report.combinedIn").with("names", "{names}"),
            Message.of("report.date")
                    .with("weekday", "{weekday}")
                    .with("day", "{day}")
                    .with("month", "{month}"),
            Message.of("report.downtime"),
            Message.of("report.due"),
            Message.of("report.following").with("job", "{job}"),
            Message.of("report.forBatch").with("other", "{other}"),
            Message.of("report.forBatchRelease"),
            Message.of("report.forBlocked").with("machine", "{machine}").with("other", "{other}"),
            Message.of("report.forMachine").with("machine", "{machine}").with("other", "{other}"),
            Message.of("report.forNothing"),
            Message.of("report.forPartner").with("other", "{other}"),
            Message.of("report.forPartnerJob").with("other", "{other}"),
            Message.of("report.forPartnersRelease"),
            Message.of("report.forPredecessor").with("other", "{other}"),
            Message.of("report.forRelease"),
            Message.of("report.forRepair").with("name", "{name}"),
            Message.of("report.forResource").with("name", "{name}").with("other", "{other}"),
            Message.of("report.forSetup").with("machine", "{machine}"),
            Message.of("report.forShift").with("name", "{name}"),
            Message.of("report.forTheFirst").with("length", "{length}"),
            Message.of("report.forTheSetup"),
            Message.of("report.forTransport").with("other", "{other}"),
            Message.of("report.foundAt")
                    .with("count", "{count}")
                    .with("number", "{number}")
                    .with("name", "{name}"),
            Message.of("report.from"),
            Message.of("report.fromTime").with("time", "{time}"),
            Message.of("report.isChanged"),
            Message.of("report.isCombined").with("name", "{name}"),
            Message.of("report.isFixed"),
            Message.of("report.isNew"),
            Message.of("report.isPinned"),
            Message.of("report.isRunning"),
            Message.of("report.jobCount").with("count", "{count}"),
            Message.of("report.jobEnds").with("job", "{job}").with("time", "{time}"),
            Message.of("report.late"),
            Message.of("report.machine"),
            Message.of("report.months"),
            Message.of("report.moreHolders").with("count", "{count}"),
            Message.of("report.noWorkToCome"),
            Message.of("report.noneFound"),
            Message.of("report.notes"),
            Message.of("report.nowOn").with("machine", "{machine}").with("time", "{time}"),
            Message.of("report.offShift"),
            Message.of("report.onChain"),
            Message.of("report.order"),
            Message.of("report.partOnly").with("part", "{part}"),
            Message.of("report.poolHeld")
                    .with("name", "{name}")
                    .with("held", "{held}")
                    .with("there", "{there}")
                    .with("time", "{time}"),
            Message.of("report.putOff").with("other", "{other}"),
            Message.of("report.runs")
                    .with("machine", "{machine}")
                    .with("start", "{start}")
                    .with("end", "{end}")
                    .with("work", "{work}"),
            Message.of("report.searchPeople"),
            Message.of("report.setupAfter").with("other", "{other}"),
            Message.of("report.setupBefore").with("length", "{length}"),
            Message.of("report.setupBy").with("name", "{name}"),
            Message.of("report.showAll").with("count", "{count}"),
            Message.of("report.stays").with("time", "{time}"),
            Message.of("report.symbols"),
            Message.of("report.to"),
            Message.of("report.toTime").with("time", "{time}"),
            Message.of("report.together").with("names", "{names}"),
            Message.of("report.units").with("count", "{count}"),
            Message.of("report.unitsOf").with("count", "{count}"),
            Message.of("report.weekdays"),
            Message.of("report.withCrew").with("names", "{names}"),
            Message.of("report.withPauses"),
            Message.of("report.work"),
            Message.of("report.workWithPauses").with("length", "{length}"));

    private PageTexts() {}

    static Map<String, String> ofTheControls(Locale locale) {
        return byName(CONTROLS, locale, Markup::escaped);
    }

    static Map<String, String> ofTheScript(Locale locale) {
        return byName(SCRIPT, locale, text -> text);
    }

    private static Map<String, String> byName(List<Message> texts, Locale locale, UnaryOperator<String> form) {
        Map<String, String> named = new LinkedHashMap<>();
        texts.forEach(each ->
                named.put(each.code().substring(each.code().indexOf('.') + 1), form.apply(each.text(locale))));
        return named;
    }

    /** For the page of a front, escaped. */
    static Map<String, String> ofAFront(Locale locale) {
        return byName(
                List.of(
                        Message.of("name.language"),
                        Message.of("report.front"),
                        Message.of("report.frontHint"),
                        Message.of("report.frontNoScript"),
                        Message.of("report.noChart").with("number", "#"),
                        Message.of("report.scheduleOfPoint").with("number", "#")),
                locale,
                Markup::escaped);
    }
}
