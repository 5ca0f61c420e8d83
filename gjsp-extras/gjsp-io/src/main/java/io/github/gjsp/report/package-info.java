/** Gantt charts and reports for people: start at {@link io.github.gjsp.report.Report}. */
@NullMarked
package io.github.gjsp.report;

import org.jspecify.annotations.NullMarked;
