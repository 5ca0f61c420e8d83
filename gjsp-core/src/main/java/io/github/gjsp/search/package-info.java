/** Local searches: start at {@link Improvers}. */
@NullMarked
package io.github.gjsp.search;

import org.jspecify.annotations.NullMarked;
