/** Proves the optimum of a small shop. */
@NullMarked
package io.github.gjsp.search.enumeration;

import org.jspecify.annotations.NullMarked;
