package io.github.gjsp.check;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.OperationId;
import org.jspecify.annotations.Nullable;

/** One way in which a schedule breaks the rules of its problem. */
public final class Violation {
    /** The rule that is broken. Later releases may add kinds. */
    public enum Kind {
        /** An operation has no row. */
        MISSING,
        /** An operation has several rows. */
        DUPLICATE,
        /** A row names an operation, a machine or a resource that the problem lacks. */
        UNKNOWN,
        /** The machine cannot run the operation. */
        MACHINE,
        /** The end does not follow from the start and the duration. */
        DURATION,
        /** The operation starts before it may. */
        EARLY,
        /** The operation starts too soon after a predecessor. */
        PRECEDENCE,
        /** Two tasks hold one machine at once. */
        OVERLAP,
        /** The members of a combined operation differ in machine, start, end or resources. */
        SPLIT,
        /** The operation runs, or starts, while its machine does not work or a resource that it needs is away. */
        CALENDAR,
        /** There is too little working time before the operation for its setup. */
        SETUP,
        /** A fixed operation has moved. */
        FIXED,
        /** The resources that a row names do not meet its needs. */
        NEED,
        /** Tasks hold more of a resource than is there. */
        CAPACITY,
        /** The tasks of a batch do not fit into the machine, or do not go together. */
        BATCH,
        /** A handover lies outside its task, or no need allows it. */
        HANDOVER,
        /** A limit: a job ends after its deadline. */
        DEADLINE,
        /** A limit: the operation starts too long after a predecessor. */
        MAX_WAIT,
        /** A limit: the job leaves a blocking machine before it can go on. */
        BLOCKING,
        /** It lies on a way that its job does not take, or comes before an operation that it must follow. */
        ROUTE
    }

    private final Kind kind;
    private final OperationId operation;
    private final Message message;
    private final long amount;

    Violation(Kind kind, OperationId operation, Message fault) {
        this(kind, operation, fault, 0);
    }

    Violation(Kind kind, OperationId operation, Message fault, long amount) {
        this.amount = amount;
        this.kind = kind;
        this.operation = operation;
        this.message = fault.at(Message.of("place.operation").with("operation", operation));
    }

    /** The rule that is broken. */
    public Kind kind() {
        return kind;
    }

    /** By how many ticks a limit is broken, which leaves the schedule feasible. It is 0 for any other rule. */
    public long amount() {
        return amount;
    }

    /** The operation at fault. */
    public OperationId operation() {
        return operation;
    }

    /** A sentence with the operation and the values. */
    public String message() {
        return message.text();
    }

    /** The same, as data. */
    public Message toMessage() {
        return message;
    }

    @Override
    public String toString() {
        return message();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that
                && kind == that.kind
                && operation.equals(that.operation)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return message.hashCode();
    }
}
