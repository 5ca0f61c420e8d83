/** The types that users of gjsp name: problems, schedules, the parts of a genetic algorithm, and solvers. */
@SuppressWarnings("requires-transitive-automatic") // Commons RNG has a stable module name, but no descriptor.
module io.github.gjsp.api {
    requires transitive org.apache.commons.rng.api;
    requires static transitive org.jspecify;

    exports io.github.gjsp.genetic;
    exports io.github.gjsp.problem;
    exports io.github.gjsp.schedule;
    exports io.github.gjsp.solver;
}
