/** Problems as the text files of the public benchmark sets. */
@NullMarked
package io.github.gjsp.io.benchmark;

import org.jspecify.annotations.NullMarked;
