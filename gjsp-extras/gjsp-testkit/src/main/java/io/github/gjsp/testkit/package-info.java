/** Random shops, and the contracts that every genetic operator must keep. For test scope. */
@NullMarked
package io.github.gjsp.testkit;

import org.jspecify.annotations.NullMarked;
