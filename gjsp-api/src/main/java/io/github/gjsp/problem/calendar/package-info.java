/** The arithmetic of shifts, overtime, downtime and clock changes. Not exported. */
@NullMarked
package io.github.gjsp.problem.calendar;

import org.jspecify.annotations.NullMarked;
