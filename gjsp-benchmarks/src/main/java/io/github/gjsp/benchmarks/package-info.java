/** The command that runs the benchmarks and experiments behind the manual's figures. */
@NullMarked
package io.github.gjsp.benchmarks;

import org.jspecify.annotations.NullMarked;
