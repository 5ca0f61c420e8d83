/** The paper's mixed-integer model on SCIP. Not for users. */
@NullMarked
package io.github.gjsp.exact.internal.mip;

import org.jspecify.annotations.NullMarked;
