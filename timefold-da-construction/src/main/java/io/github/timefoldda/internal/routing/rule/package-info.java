/** The rules of a route, one class each: how it is summed up along the route, checked and diagnosed. */
@NullMarked
package io.github.timefoldda.internal.routing.rule;

import org.jspecify.annotations.NullMarked;
