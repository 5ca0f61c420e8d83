/** The dispatching rules behind {@code Dispatching}. Not exported. */
@NullMarked
package io.github.gjsp.operator.dispatch;

import org.jspecify.annotations.NullMarked;
