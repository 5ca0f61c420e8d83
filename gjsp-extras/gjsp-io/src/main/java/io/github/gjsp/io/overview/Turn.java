package io.github.gjsp.io.overview;

import io.github.gjsp.schedule.Assignment;
import java.util.List;

/**
 * One turn on a machine: an operation, or all the members of a combined one.
 *
 * @param machine the machine's number
 * @param group the combined operation's id, or empty
 * @param members the rows, which share their start and end
 * @param family its setup family, or empty
 * @param pausable whether it stops over its machine's breaks
 * @param work its time without those pauses
 * @param setup the working time of the setup before it
 * @param setupStart the latest start of that setup, since a schedule does not say when it is done
 */
public record Turn(
        int machine,
        String group,
        List<Assignment> members,
        String family,
        boolean pausable,
        long work,
        long setup,
        long setupStart) {
    public long start() {
        return members.get(0).start();
    }

    public long end() {
        return members.get(0).end();
    }
}
