/** The search for a good schedule that differs little from an earlier one. */
@NullMarked
package io.github.gjsp.changes;

import org.jspecify.annotations.NullMarked;
