/** What the summary, the report and the workbook all tell a planner, worked out once. */
@NullMarked
package io.github.gjsp.io.overview;

import org.jspecify.annotations.NullMarked;
