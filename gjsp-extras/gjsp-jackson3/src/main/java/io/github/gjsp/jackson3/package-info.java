/** The module for Jackson 3. */
@NullMarked
package io.github.gjsp.jackson3;

import org.jspecify.annotations.NullMarked;
