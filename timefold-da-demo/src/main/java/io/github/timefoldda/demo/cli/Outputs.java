package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.input.PlanFile;
import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.output.ResultJson;
import io.github.timefoldda.demo.report.Report;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code solve} and {@code compare} do alike with their output. */
final class Outputs {

    private Outputs() {}

    /** Fails before the solve if an output cannot be written, or would replace another file of the same command. */
    static void check(@Nullable Path output, List<? extends @Nullable Path> others) {
        if (output == null) {
            return;
        }
        for (Path other : others) {
            if (other != null && isSame(output, other)) {
                throw new InputException(
                        output + ": the output would replace " + other + ". Maybe choose another name.");
            }
        }
        AtomicFile.requireWritable(output);
    }

    /** Every file that a command reads. */
    static List<Path> inputs(List<Path> files, ReadOptions read) {
        return Stream.of(
                        files.stream(),
                        files.stream().flatMap(file -> PlanFile.beside(file).stream()),
                        Stream.ofNullable(read.fleet))
                .flatMap(paths -> paths)
                .toList();
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    /** Runs that failed to place anything replace no file, since the old one is worth more. It says so. */
    static boolean mayWrite(Path output, List<Comparison> comparisons, Terminal terminal) {
        boolean isKept = Files.isRegularFile(output)
                && output.toFile().length() > 0
                && comparisons.stream()
                        .flatMap(comparison -> comparison.runs().stream())
                        .allMatch(run -> run.best().vehicles() == 0
                                && (run.interrupted() || !run.best().feasible()));
        if (isKept) {
            terminal.note("no visit was placed, so " + output + " is left as it was.");
        }
        return !isKept;
    }

    /** Prints the JSON, writes the report, and returns the exit code. */
    static int finish(Terminal terminal, RunOptions options, Runner runner, List<Comparison> comparisons) {
        terminal.json(() -> ResultJson.of(comparisons));
        Path report = options.report;
        if (report != null && !comparisons.isEmpty() && mayWrite(report, comparisons, terminal)) {
            AtomicFile.write(report, Report.html(comparisons, runner, options.transferLimits()));
            terminal.tell("Report: " + report.toAbsolutePath().normalize());
        }
        if (runner.stop().isRaised()) {
            terminal.note(comparisons.isEmpty() ? "stopped before any run." : "stopped early, with the best so far.");
        } else if (comparisons.stream()
                .flatMap(comparison -> comparison.runs().stream())
                .anyMatch(run -> run.ranOutOfTime(runner.budget()))) {
            terminal.note("a construction ran out of time. Maybe give more --seconds, or 0 for no limit.");
        }
        return comparisons.stream().allMatch(Comparison::hasFeasiblePlan) ? ExitCode.OK : ExitCode.INFEASIBLE;
    }
}
