/** Which search a problem gets, and how two share a call. Not exported. */
@NullMarked
package io.github.gjsp.search.choice;

import org.jspecify.annotations.NullMarked;
