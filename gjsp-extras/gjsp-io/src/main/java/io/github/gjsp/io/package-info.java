/** Problems and schedules as files: start at {@link ProblemFiles} and {@link ScheduleFiles}. */
@NullMarked
package io.github.gjsp.io;

import org.jspecify.annotations.NullMarked;
