/** Proven lower bounds. */
@NullMarked
package io.github.gjsp.bound;

import org.jspecify.annotations.NullMarked;
