/** Random shops, and the contracts that every genetic operator must keep. */
module io.github.gjsp.testkit {
    requires transitive io.github.gjsp.api;

    exports io.github.gjsp.testkit;
}
