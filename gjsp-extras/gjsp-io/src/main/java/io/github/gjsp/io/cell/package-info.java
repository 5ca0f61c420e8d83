/** Numbers, dates and times in a table's cells. */
@NullMarked
package io.github.gjsp.io.cell;

import org.jspecify.annotations.NullMarked;
