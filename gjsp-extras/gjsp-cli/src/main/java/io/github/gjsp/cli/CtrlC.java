package io.github.gjsp.cli;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns Ctrl-C into an interrupt of the main thread, and holds the JVM until that has written what it has. */
final class CtrlC {
    private static final long GRACE_SECONDS = 60;

    private static final int INTERRUPTED = 130;

    private final AtomicBoolean signalled = new AtomicBoolean();
    private final Thread main = Thread.currentThread();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile int exitCode;

    private CtrlC() {}

    static CtrlC install() {
        CtrlC ctrlC = new CtrlC();
        Runtime.getRuntime().addShutdownHook(new Thread(ctrlC::onShutdown, "gjsp-ctrl-c"));
        ctrlC.handleSignals();
        return ctrlC;
    }

    /**
     * A shutdown hook can set the exit code only by halting, which leaves behind the files that were to be deleted on exit, such as
     * OR-Tools' native libraries. So the signals are taken first, where the JVM has the unofficial class for that.
     */
    private void handleSignals() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object handler = Proxy.newProxyInstance(
                    CtrlC.class.getClassLoader(),
                    new Class<?>[] {handlerType},
                    (proxy, method, arguments) ->
                            method.getDeclaringClass() == Object.class ? method.invoke(this, arguments) : onSignal());
            // Windows has no HUP, so that comes last.
            for (String name : List.of("INT", "TERM", "HUP")) {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            }
        } catch (ReflectiveOperationException unavailable) {
            // The shutdown hook serves for the signals that are left.
        }
    }

    private boolean onSignal() throws InterruptedException {
        boolean isFirst = signalled.compareAndSet(false, true);
        if (isFirst) {
            main.interrupt();
            if (!done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                System.exit(INTERRUPTED);
            }
        }
        return isFirst;
    }

    void finished(int code) {
        exitCode = code;
        done.countDown();
    }

    private void onShutdown() {
        if (done.getCount() > 0 && !signalled.get()) {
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
