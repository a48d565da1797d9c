package io.github.timefoldda.demo.report;

import org.jspecify.annotations.Nullable;

/** How close two vehicles pass at a transfer point, in the file's units. Null leaves the choice to the report. */
public record TransferLimits(
        @Nullable Double distance, @Nullable Double time) {}
