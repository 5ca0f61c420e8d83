package io.github.gjsp.cli.summary;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;

/** Numbers with their nouns. */
public final class Counts {
    private Counts() {}

    private static Message plural(long count) {
        return count == 1 ? Messages.NOTHING : Message.of("summary.plural");
    }

    public static Message jobs(long count) {
        return Message.of("summary.jobs").with("count", count).with("plural", plural(count));
    }

    public static Message otherJobs(long count) {
        return Message.of("summary.otherJobs").with("count", count).with("plural", plural(count));
    }

    public static Message operations(long count) {
        return Message.of("summary.operations").with("count", count).with("plural", plural(count));
    }

    static Message machines(long count) {
        return Message.of("summary.machines").with("count", count).with("plural", plural(count));
    }

    static Message resources(long count) {
        return Message.of("summary.resources").with("count", count).with("plural", plural(count));
    }

    static Message combined(long count) {
        return Message.of("summary.combined").with("count", count).with("plural", plural(count));
    }

    static Message limits(long count) {
        return Message.of("summary.limits").with("count", count).with("plural", plural(count));
    }

    public static Message changes(long count) {
        return Message.of("summary.changes").with("count", count).with("plural", plural(count));
    }

    static Message generations(long count) {
        return Message.of("summary.generations").with("count", count).with("plural", plural(count));
    }

    public static Message violations(long count) {
        return Message.of("summary.violations").with("count", count).with("plural", plural(count));
    }
}
