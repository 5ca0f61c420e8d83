/** Lets Jackson 3 read and write gjsp's values. */
@SuppressWarnings("module") // The digit is Jackson's version, and not ours.
module io.github.gjsp.jackson3 {
    requires transitive io.github.gjsp.io;
    requires transitive tools.jackson.databind;

    exports io.github.gjsp.jackson3;

    provides tools.jackson.databind.JacksonModule with
            io.github.gjsp.jackson3.GjspJackson3Module;
}
