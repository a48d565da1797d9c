package io.github.timefoldda.demo.cli;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.report.TransferLimits;
import io.github.timefoldda.demo.run.Runner;
import io.github.timefoldda.demo.run.StopSignal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
final class RunOptions {

    private static final double LARGEST_VALUE = 1e9;

    static final class SettingNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return DaSettings.names().iterator();
        }
    }

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "Each run's budget for construction and local search together."
                    + " 0 means construction only, without a limit. Default: 5.")
    double seconds = 5;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            completionCandidates = SettingNames.class,
            description = "A setting of the plug-in: ${COMPLETION-CANDIDATES}.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a self-contained page about the runs.")
    @Nullable
    Path report;

    @Option(
            names = "--transfer-distance",
            paramLabel = "D",
            description = "In the report, how near two vehicles pass at a transfer point, in the file's unit."
                    + " Default: a quarter of the typical distance between visits.")
    @Nullable
    Double transferDistance;

    @Option(
            names = "--transfer-time",
            paramLabel = "T",
            description = "How soon after each other they pass. Default: about the time of one stop.")
    @Nullable
    Double transferTime;

    TransferLimits transferLimits() {
        return new TransferLimits(transferDistance, transferTime);
    }

    private static void requireInRange(String option, @Nullable Double value) {
        if (value != null && !(value >= 0 && value <= LARGEST_VALUE)) {
            throw new InputException(option + " is " + value + ", but must be from 0 to " + (long) LARGEST_VALUE + ".");
        }
    }

    /** Checks every option. */
    Runner runner() {
        requireInRange("--seconds", seconds);
        requireInRange("--transfer-distance", transferDistance);
        requireInRange("--transfer-time", transferTime);
        try {
            Duration budget = Duration.ofMillis((long) Math.ceil(seconds * 1000));
            return new Runner(budget, DaSettings.of(settings), report != null, new StopSignal());
        } catch (IllegalArgumentException e) {
            throw new InputException("--set: " + e.getMessage());
        }
    }
}
