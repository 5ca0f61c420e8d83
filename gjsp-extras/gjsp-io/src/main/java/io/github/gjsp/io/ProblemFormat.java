package io.github.gjsp.io;

/** The forms in which a problem can be stored. Later releases may add forms. */
public enum ProblemFormat {
    /** The project's own format, which holds everything. */
    JSON,
    /** The benchmark text form of a flexible job shop. */
    FJS,
    /** The benchmark text form of a job shop. */
    JSP
}
