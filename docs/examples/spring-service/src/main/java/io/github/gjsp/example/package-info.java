/** An example of gjsp inside a Spring Boot 4 service. */
@NullMarked
package io.github.gjsp.example;

import org.jspecify.annotations.NullMarked;
