/** Describes a user's model from the names of its properties. */
@NullMarked
package io.github.timefoldda.internal.binding;

import org.jspecify.annotations.NullMarked;
