/** An input's bytes, its encoding and its format. */
@NullMarked
package io.github.gjsp.io.bytes;

import org.jspecify.annotations.NullMarked;
