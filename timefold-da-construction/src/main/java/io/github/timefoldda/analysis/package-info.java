/** Reports on a finished plan: where its routes cross, and where their vehicles could exchange shipments. */
@NullMarked
package io.github.timefoldda.analysis;

import org.jspecify.annotations.NullMarked;
