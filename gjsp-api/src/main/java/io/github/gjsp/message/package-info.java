/** Errors, warnings, assumptions and violations as data: start at {@link Message}. */
@NullMarked
package io.github.gjsp.message;

import org.jspecify.annotations.NullMarked;
