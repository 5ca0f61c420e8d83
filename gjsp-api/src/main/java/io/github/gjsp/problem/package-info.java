/** The shop, in the user's own ids ({@link Problem}) and as algorithms see it ({@link TaskGraph}). */
@NullMarked
package io.github.gjsp.problem;

import org.jspecify.annotations.NullMarked;
