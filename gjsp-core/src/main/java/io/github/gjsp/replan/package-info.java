/** Planning again while a plan is running: start at {@link Replan}. */
@NullMarked
package io.github.gjsp.replan;

import org.jspecify.annotations.NullMarked;
