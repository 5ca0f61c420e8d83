/** Late-acceptance hill climbing, for any objective. Not exported. */
@NullMarked
package io.github.gjsp.search.lateacceptance;

import org.jspecify.annotations.NullMarked;
