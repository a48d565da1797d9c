package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.instance.Rounding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads an instance. */
final class ReadOptions {

    @Option(
            names = "--rounding",
            paramLabel = "nearest|dimacs|exact",
            description = "How each leg is rounded: to a whole number, down to one decimal, or not at all."
                    + " Default: nearest for CVRP and TSP, dimacs for VRPTW and Solomon files, else exact.")
    @Nullable
    Rounding rounding;

    @Option(names = "--json", description = "Print only a JSON array on standard output, with one object per run.")
    boolean json;
}
