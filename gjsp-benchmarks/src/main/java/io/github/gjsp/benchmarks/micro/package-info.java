/** JMH benchmarks of the decoders, the operators and a whole run. */
@NullMarked
package io.github.gjsp.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
