package io.github.gjsp.exact.internal;

/** One back end's search of one problem. It hands each schedule that it finds to its {@link ExactRun}. */
public interface Search extends AutoCloseable {
    /** Blocks in native code until the search ends, and returns whether it ended by exhausting the model. */
    boolean run();

    /** Asks {@link #run} to return. Called from another thread, perhaps many times. */
    void stop();

    @Override
    void close();
}
