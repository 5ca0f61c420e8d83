/** Tables and plots as text. Not exported. */
@NullMarked
package io.github.gjsp.experiment.print;

import org.jspecify.annotations.NullMarked;
