/** Gives the solver of a Spring Boot or Quarkus application the recommended phases. Neither framework is needed otherwise. */
@NullMarked
package io.github.timefoldda.internal.framework;

import org.jspecify.annotations.NullMarked;
