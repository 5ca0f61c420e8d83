/** The plant search, which lifts tasks from a timetable and puts them back, under every rule. Not exported. */
@NullMarked
package io.github.gjsp.search.plant;

import org.jspecify.annotations.NullMarked;
