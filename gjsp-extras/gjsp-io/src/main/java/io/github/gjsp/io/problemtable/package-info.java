/** Problems from and to tables and workbooks. */
@NullMarked
package io.github.gjsp.io.problemtable;

import org.jspecify.annotations.NullMarked;
