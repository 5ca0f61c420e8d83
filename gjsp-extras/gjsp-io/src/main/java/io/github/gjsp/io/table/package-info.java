/** Sheets as tables: the header, the meaning of each column, and errors that name their cell. */
@NullMarked
package io.github.gjsp.io.table;

import org.jspecify.annotations.NullMarked;
