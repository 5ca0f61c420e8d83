/** The decoders behind {@code Decoders}. Not exported. */
@NullMarked
package io.github.gjsp.operator.decoder;

import org.jspecify.annotations.NullMarked;
