package io.github.gjsp.spark;

import io.github.gjsp.message.Message;

/** Carries a failure from an executor to the driver, in words that say where it happened. */
final class TrialFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Message fault;

    TrialFailure(Message fault, Throwable cause) {
        super(fault.text(), cause);
        this.fault = fault;
    }
}
