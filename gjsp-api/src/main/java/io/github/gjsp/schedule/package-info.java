/** Schedules, in the user's own ids. */
@NullMarked
package io.github.gjsp.schedule;

import org.jspecify.annotations.NullMarked;
