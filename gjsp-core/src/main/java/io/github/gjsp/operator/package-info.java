/** The built-in parts of a genetic algorithm, from one factory class for each kind. All are safe to share. */
@NullMarked
package io.github.gjsp.operator;

import org.jspecify.annotations.NullMarked;
