/** Turns a user's objects, and a description of what they mean, into a problem. */
@NullMarked
package io.github.timefoldda.internal.model;

import org.jspecify.annotations.NullMarked;
