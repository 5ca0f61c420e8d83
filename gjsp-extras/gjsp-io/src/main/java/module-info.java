/** Reads and writes problems and schedules. */
module io.github.gjsp.io {
    requires transitive io.github.gjsp.core;
    requires com.fasterxml.jackson.core;

    exports io.github.gjsp.io;
}
