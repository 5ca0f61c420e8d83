/** Population annealing over orders of the tasks, with an exact timing of every move. */
@NullMarked
package io.github.gjsp.search.population;

import org.jspecify.annotations.NullMarked;
