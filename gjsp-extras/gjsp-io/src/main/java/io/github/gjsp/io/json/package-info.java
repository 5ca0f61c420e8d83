/** Problems and schedules as JSON. */
@NullMarked
package io.github.gjsp.io.json;

import org.jspecify.annotations.NullMarked;
