/** Spatial search and ordering over primitive arrays. */
@NullMarked
package io.github.timefoldda.internal.geometry;

import org.jspecify.annotations.NullMarked;
