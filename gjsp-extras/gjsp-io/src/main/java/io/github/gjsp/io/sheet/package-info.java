/** Grids of cells as CSV and xlsx, with no knowledge of shops. Not exported. */
@NullMarked
package io.github.gjsp.io.sheet;

import org.jspecify.annotations.NullMarked;
