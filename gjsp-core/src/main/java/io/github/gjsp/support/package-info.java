/** Small tools that several packages share. Not exported. */
@NullMarked
package io.github.gjsp.support;

import org.jspecify.annotations.NullMarked;
