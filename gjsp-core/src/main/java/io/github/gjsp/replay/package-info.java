/** Decides what has happened, by replaying the running plan around what was reported. */
@NullMarked
package io.github.gjsp.replay;

import org.jspecify.annotations.NullMarked;
