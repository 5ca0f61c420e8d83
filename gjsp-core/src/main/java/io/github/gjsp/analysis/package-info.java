/** A planner's questions to a schedule: start at {@link ScheduleAnalysis}. */
@NullMarked
package io.github.gjsp.analysis;

import org.jspecify.annotations.NullMarked;
