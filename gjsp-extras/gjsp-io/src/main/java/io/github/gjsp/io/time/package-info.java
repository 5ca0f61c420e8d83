/** Units of time, and exact conversion between them and a clock's ticks. */
@NullMarked
package io.github.gjsp.io.time;

import org.jspecify.annotations.NullMarked;
