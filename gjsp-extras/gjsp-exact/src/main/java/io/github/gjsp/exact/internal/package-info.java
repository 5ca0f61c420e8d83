/** What the exact back ends share in one solve. Not for users. */
@NullMarked
package io.github.gjsp.exact.internal;

import org.jspecify.annotations.NullMarked;
