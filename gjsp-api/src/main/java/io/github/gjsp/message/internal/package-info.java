/** What the modules of gjsp share to make messages and to throw them. Not for users. */
@NullMarked
package io.github.gjsp.message.internal;

import org.jspecify.annotations.NullMarked;
