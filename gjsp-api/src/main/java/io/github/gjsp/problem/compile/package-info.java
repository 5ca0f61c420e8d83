/** Validates what a user has stated, and makes the task graph of it. Not exported. */
@NullMarked
package io.github.gjsp.problem.compile;

import org.jspecify.annotations.NullMarked;
