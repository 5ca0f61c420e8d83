package io.github.gjsp.io.overview;

import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.message.Message;

/** The words for where a job's time goes. */
public final class TimeParts {
    private TimeParts() {}

    public static Message of(JobTime.Part part) {
        return switch (part.kind()) {
            case WORK -> Message.of("question.work");
            case LAG -> Message.of("question.lags");
            case RELEASE -> Message.of("question.ownRelease");
            case CALENDAR -> Message.of("question.closedTime");
            case PARTNER -> Message.of("question.waitForPartner").with("job", part.name());
            case MACHINE -> Message.of("question.waitForMachine").with("machine", part.name());
            case RESOURCE -> Message.of("question.waitForResource").with("resource", part.name());
            case BATCH -> Message.of("question.waitForBatch").with("machine", part.name());
            case OTHER -> Message.of("question.startedLater");
        };
    }
}
