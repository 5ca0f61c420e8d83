/** Runs solvers over problems and seeds, and compares them. */
@SuppressWarnings("requires-automatic") // The Commons libraries have stable module names, but no descriptors.
module io.github.gjsp.experiment {
    requires transitive io.github.gjsp.core;
    requires transitive io.github.gjsp.front;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.statistics.distribution;
    requires org.apache.commons.statistics.inference;
    requires org.apache.commons.statistics.ranking;

    exports io.github.gjsp.experiment;
}
