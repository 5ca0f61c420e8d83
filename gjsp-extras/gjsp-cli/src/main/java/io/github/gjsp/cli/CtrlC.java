package io.github.gjsp.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into an interrupt of the main thread, and holds the JVM until that has written what it has. */
final class CtrlC {
    private static final long GRACE_SECONDS = 60;

    private final Thread main = Thread.currentThread();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile int exitCode;

    private CtrlC() {}

    static CtrlC install() {
        CtrlC ctrlC = new CtrlC();
        Runtime.getRuntime().addShutdownHook(new Thread(ctrlC::onShutdown, "gjsp-ctrl-c"));
        return ctrlC;
    }

    void finished(int code) {
        exitCode = code;
        done.countDown();
    }

    private void onShutdown() {
        if (done.getCount() > 0) {
            main.interrupt();
            try {
                if (done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                    Runtime.getRuntime().halt(exitCode);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
