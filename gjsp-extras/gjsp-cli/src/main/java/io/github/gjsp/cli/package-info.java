/** The {@code gjsp} command: a thin layer over the libraries. */
@NullMarked
package io.github.gjsp.cli;

import org.jspecify.annotations.NullMarked;
