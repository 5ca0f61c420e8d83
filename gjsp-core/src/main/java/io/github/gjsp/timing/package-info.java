/** When a task can start and end, given what is placed, and what held it up. Not exported. */
@NullMarked
package io.github.gjsp.timing;

import org.jspecify.annotations.NullMarked;
