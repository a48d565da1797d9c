/** What the description expects of a route, also of one that breaks its rules. It only advises. */
@NullMarked
package io.github.timefoldda.internal.score.forecast;

import org.jspecify.annotations.NullMarked;
