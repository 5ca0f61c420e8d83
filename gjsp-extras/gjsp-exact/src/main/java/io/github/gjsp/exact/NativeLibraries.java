package io.github.gjsp.exact;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import io.github.gjsp.message.Message;
import io.github.gjsp.solver.UnsupportedProblemException;

/** Loads OR-Tools only when an exact solver runs, so that everything else works where it cannot be loaded. */
final class NativeLibraries {
    private NativeLibraries() {}

    static void load(String solver) {
        try {
            Loader.loadNativeLibraries();
            // The loader swallows some failures, so only a native call shows that it worked.
            MPSolver.infinity();
        } catch (LinkageError | RuntimeException e) {
            throw new UnsupportedProblemException(
                    Message.of("exact.nativeLibraries").with("solver", solver).with("cause", e), e);
        }
    }
}
