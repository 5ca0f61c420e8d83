/** The parts of problems and schedules that several formats read or write alike. */
@NullMarked
package io.github.gjsp.io.content;

import org.jspecify.annotations.NullMarked;
