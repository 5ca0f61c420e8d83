/** What runs a solve on several threads and stops it. Not exported. */
@NullMarked
package io.github.gjsp.engine.threads;

import org.jspecify.annotations.NullMarked;
