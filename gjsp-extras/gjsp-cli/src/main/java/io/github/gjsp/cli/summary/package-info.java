/** What the commands print, as lines for a terminal or as JSON. */
@NullMarked
package io.github.gjsp.cli.summary;

import org.jspecify.annotations.NullMarked;
