/** Tasks at real times on machines, batches and resources: where one fits, and what it displaces. Not exported. */
@NullMarked
package io.github.gjsp.timetable;

import org.jspecify.annotations.NullMarked;
