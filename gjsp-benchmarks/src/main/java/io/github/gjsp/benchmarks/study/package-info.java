/** The experiments of the AHIGA paper. */
@NullMarked
package io.github.gjsp.benchmarks.study;

import org.jspecify.annotations.NullMarked;
