/** Made-up shops of any size. */
@NullMarked
package io.github.gjsp.benchmarks.shops;

import org.jspecify.annotations.NullMarked;
