package io.github.gjsp.io.overview;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Term;

/** What a page calls the terms. */
public final class TermNames {
    private TermNames() {}

    public static Message of(Term term) {
        return switch (term) {
            case EARLINESS -> Message.of("report.earlinessTerm");
            case LEAD_TIME -> Message.of("report.leadTimeTerm");
            case COST -> Message.of("report.costTerm");
            case MAKESPAN -> Message.of("report.makespanTerm");
            case TARDINESS -> Message.of("report.tardinessTerm");
            case TARDY_JOBS -> Message.of("report.tardyJobsTerm");
            case MAX_TARDINESS -> Message.of("report.maxTardinessTerm");
            case FLOW_TIME -> Message.of("report.flowTimeTerm");
            case SETUP_TIME -> Message.of("report.setupTimeTerm");
            case TOTAL_LOAD -> Message.of("report.totalLoadTerm");
            case MAX_LOAD -> Message.of("report.maxLoadTerm");
        };
    }
}
