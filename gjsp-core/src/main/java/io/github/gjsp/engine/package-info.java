/** The one evolution loop behind every preset, and the builder that fills it with parts. */
@NullMarked
package io.github.gjsp.engine;

import org.jspecify.annotations.NullMarked;
