/** Schedules from and to tables and workbooks. */
@NullMarked
package io.github.gjsp.io.scheduletable;

import org.jspecify.annotations.NullMarked;
