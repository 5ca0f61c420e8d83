package io.github.gjsp.message;

import java.util.List;

/** An exception that has its reasons as data. All that gjsp throws for bad input is one, whatever its class. */
public interface Explained {
    /** One for each fault, and never none. */
    List<Message> messages();
}
