package io.github.timefoldda.benchmark;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that run folders of instances share. */
final class FolderOptions {

    @Parameters(
            arity = "1..*",
            paramLabel = "FOLDER",
            description = "Holds instances, each with its .sol or a row in best-known.csv. One file will do too.")
    List<Path> folders = List.of();

    int repeats = 3;

    @Option(names = "--repeats", paramLabel = "N", description = "Timed runs per arm and instance. Default: 3.")
    void setRepeats(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("The repeats (" + count + ") are below 1.\nMaybe use 3.");
        }
        repeats = count;
    }
}
