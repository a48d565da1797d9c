/** The self-contained HTML report. */
@NullMarked
package io.github.timefoldda.demo.report;

import org.jspecify.annotations.NullMarked;
