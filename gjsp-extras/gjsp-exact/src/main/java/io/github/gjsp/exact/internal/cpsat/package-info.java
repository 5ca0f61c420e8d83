/** The interval model on CP-SAT. Not for users. */
@NullMarked
package io.github.gjsp.exact.internal.cpsat;

import org.jspecify.annotations.NullMarked;
