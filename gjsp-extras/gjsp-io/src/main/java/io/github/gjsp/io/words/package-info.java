/** How a file's words are compared, and how they are quoted in messages. */
@NullMarked
package io.github.gjsp.io.words;

import org.jspecify.annotations.NullMarked;
